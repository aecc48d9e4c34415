package query

import (
	"strings"
	"testing"
)

func FuzzGet(f *testing.F) {
	f.Add("name=Ada&city=Rome", "city")
	f.Fuzz(func(t *testing.T, text, key string) {
		if value := Get(text, key); !strings.Contains(text, value) {
			t.Fatalf("%q is not in %q", value, text)
		}
	})
}
