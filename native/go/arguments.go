package driver

// How an input's bytes become a fuzz function's arguments. Stored corpora depend on it: see docs/formats.md.
//
// The numbers and booleans come first, each in little-endian order. The strings and slices follow with a separator
// between them, and not with lengths, so that a mutation can insert or delete bytes in one and leave the others.

import (
	"bytes"
	"math"
	"reflect"
)

const (
	separator = 0x1f
	// Before a separator or another escape, it makes that an ordinary byte. The last argument needs none.
	escape = 0x1e
)

var zeroValues = []interface{}{
	[]byte(nil), "", false, float32(0), float64(0),
	int(0), int8(0), int16(0), int32(0), int64(0), uint(0), uint8(0), uint16(0), uint32(0), uint64(0),
}

func typeNamed(name string) reflect.Type {
	if alias, ok := map[string]string{"[]byte": "[]uint8", "byte": "uint8", "rune": "int32"}[name]; ok {
		name = alias
	}
	for _, value := range zeroValues {
		if reflect.TypeOf(value).String() == name {
			return reflect.TypeOf(value)
		}
	}
	return nil
}

var types = func() (all []reflect.Type) {
	for _, name := range argumentTypes {
		all = append(all, typeNamed(name))
	}
	return all
}()

func isText(kind reflect.Kind) bool { return kind == reflect.String || kind == reflect.Slice }

func lastText() int {
	last := -1
	for index, one := range types {
		if isText(one.Kind()) {
			last = index
		}
	}
	return last
}

func fromBits(bits uint64, one reflect.Type) interface{} {
	switch one.Kind() {
	case reflect.Bool:
		return bits&1 == 1
	case reflect.Float32:
		return math.Float32frombits(uint32(bits))
	case reflect.Float64:
		return math.Float64frombits(bits)
	}
	return reflect.ValueOf(bits).Convert(one).Interface()
}

func toBits(value interface{}) uint64 {
	switch typed := value.(type) {
	case bool:
		if typed {
			return 1
		}
		return 0
	case float32:
		return uint64(math.Float32bits(typed))
	case float64:
		return math.Float64bits(typed)
	}
	return reflect.ValueOf(value).Convert(reflect.TypeOf(uint64(0))).Uint()
}

func takeText(data []byte) (text, rest []byte) {
	for at := 0; at < len(data); at++ {
		if data[at] == separator {
			return text, data[at+1:]
		}
		if data[at] == escape && at+1 < len(data) && (data[at+1] == separator || data[at+1] == escape) {
			at++
		}
		text = append(text, data[at])
	}
	return text, nil
}

// Any bytes decode. What is missing is zero or empty. A file in Go's own format stands for its values.
func decode(data []byte) []interface{} {
	if len(data) > len(corpusHeader) && string(data[:len(corpusHeader)]) == corpusHeader {
		if values, err := parseCorpusFile(data); err == nil {
			return values
		}
	}
	values := make([]interface{}, len(types))
	for index, one := range types {
		if !isText(one.Kind()) {
			var bits uint64
			for at := uint(0); at < uint(one.Size()) && len(data) > 0; at++ {
				bits, data = bits|uint64(data[0])<<(8*at), data[1:]
			}
			values[index] = fromBits(bits, one)
		}
	}
	last := lastText()
	for index, one := range types {
		text := data
		if isText(one.Kind()) && index != last {
			text, data = takeText(data)
		}
		if one.Kind() == reflect.String {
			values[index] = string(text)
		} else if one.Kind() == reflect.Slice {
			values[index] = clone(text)
		}
	}
	return values
}

func encode(values []interface{}) []byte {
	var numbers, texts bytes.Buffer
	for index, value := range values {
		if !isText(types[index].Kind()) {
			for at := uint(0); at < uint(types[index].Size()); at++ {
				numbers.WriteByte(byte(toBits(value) >> (8 * at)))
			}
			continue
		}
		isLast := index == lastText()
		for _, char := range reflect.ValueOf(value).Convert(reflect.TypeOf([]byte(nil))).Bytes() {
			if !isLast && (char == separator || char == escape) {
				texts.WriteByte(escape)
			}
			texts.WriteByte(char)
		}
		if !isLast {
			texts.WriteByte(separator)
		}
	}
	return append(numbers.Bytes(), texts.Bytes()...)
}
