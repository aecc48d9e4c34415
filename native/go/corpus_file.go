package driver

// The files of testdata/fuzz: a header, and then one Go conversion for each argument.

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
)

const corpusHeader = "go test fuzz v1"

func formatCorpusFile(values []interface{}) string {
	text := corpusHeader + "\n"
	for _, value := range values {
		switch typed := value.(type) {
		case []byte:
			text += fmt.Sprintf("[]byte(%q)\n", typed)
		case string:
			text += fmt.Sprintf("string(%q)\n", typed)
		case float32, float64:
			if math.IsNaN(reflect.ValueOf(value).Float()) {
				text += fmt.Sprintf("math.Float%dfrombits(%#x)\n", reflect.TypeOf(value).Bits(), toBits(value))
			} else {
				text += fmt.Sprintf("%T(%v)\n", value, value)
			}
		default:
			text += fmt.Sprintf("%T(%v)\n", value, value)
		}
	}
	return text
}

func parseValue(conversion, literal string) (interface{}, error) {
	if strings.HasPrefix(conversion, "math.Float") {
		bits, err := strconv.ParseUint(literal, 0, 64)
		if conversion == "math.Float32frombits" {
			return math.Float32frombits(uint32(bits)), err
		}
		return math.Float64frombits(bits), err
	}
	wanted := typeNamed(conversion)
	if wanted == nil {
		return nil, errors.New("no argument has the type " + conversion)
	}
	var value interface{}
	var err error
	switch kind := wanted.Kind(); {
	case isText(kind):
		value, err = strconv.Unquote(literal)
	case kind == reflect.Bool:
		value, err = strconv.ParseBool(literal)
	case kind == reflect.Float32 || kind == reflect.Float64:
		value, err = strconv.ParseFloat(literal, wanted.Bits())
	case strings.HasPrefix(literal, "'"):
		value, _, _, err = strconv.UnquoteChar(literal[1:], '\'')
	case kind >= reflect.Uint:
		value, err = strconv.ParseUint(literal, 0, wanted.Bits())
	default:
		value, err = strconv.ParseInt(literal, 0, wanted.Bits())
	}
	return reflect.ValueOf(value).Convert(wanted).Interface(), err
}

func parseCorpusFile(data []byte) ([]interface{}, error) {
	lines := strings.Split(strings.TrimPrefix(string(data), "\ufeff"), "\n")
	if strings.TrimSpace(lines[0]) != corpusHeader {
		return nil, fmt.Errorf("its first line is not %q", corpusHeader)
	}
	var values []interface{}
	for index, line := range lines[1:] {
		if line = strings.TrimSpace(line); line == "" {
			continue
		}
		open := strings.Index(line, "(")
		if open < 0 || !strings.HasSuffix(line, ")") {
			return nil, fmt.Errorf("line %d is not like int(1)", index+2)
		}
		value, err := parseValue(strings.TrimSpace(line[:open]), strings.TrimSpace(line[open+1:len(line)-1]))
		if err != nil {
			return nil, fmt.Errorf("line %d: %v", index+2, err)
		}
		values = append(values, value)
	}
	return values, checkTypes(values)
}

func checkTypes(values []interface{}) error {
	given := make([]reflect.Type, len(values))
	for index, value := range values {
		given[index] = reflect.TypeOf(value)
	}
	if fmt.Sprint(given) != fmt.Sprint(types) {
		return fmt.Errorf("the seed has the types %v, and the function takes %v", given, types)
	}
	return nil
}
