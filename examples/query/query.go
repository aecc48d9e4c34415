// Package query reads text such as "name=Ada&city=Rome". It has a bug, for the fuzzer to find.
package query

import "strings"

// Get returns the value of key, without any quotes around it.
func Get(text, key string) string {
	for _, pair := range strings.Split(text, "&") {
		name, value, _ := strings.Cut(pair, "=")
		if name != key {
			continue
		}
		if strings.HasPrefix(value, `"`) && strings.HasSuffix(value, `"`) {
			return value[1 : len(value)-1]
		}
		return value
	}
	return ""
}
