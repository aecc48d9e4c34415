package race

import (
	"bytes"
	"encoding/xml"
	"go/parser"
	"go/token"
	"regexp/syntax"
	"testing"
)

func FuzzXML(f *testing.F) {
	f.Add([]byte(`<a b="c">d</a>`))
	f.Fuzz(func(t *testing.T, data []byte) {
		decoder := xml.NewDecoder(bytes.NewReader(data))
		for {
			if _, err := decoder.Token(); err != nil {
				return
			}
		}
	})
}

func FuzzRegexp(f *testing.F) {
	f.Add([]byte(`a(b|c)*`))
	f.Fuzz(func(t *testing.T, data []byte) {
		if parsed, err := syntax.Parse(string(data), syntax.Perl); err == nil {
			_, _ = syntax.Compile(parsed.Simplify())
		}
	})
}

func FuzzParser(f *testing.F) {
	f.Add([]byte("package a\nfunc b() {}\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		_, _ = parser.ParseFile(token.NewFileSet(), "a.go", data, parser.ParseComments)
	})
}
