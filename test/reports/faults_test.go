// Each input is the name of a way to fail. record-languages.ts records what Go then prints.
package faults

import (
	"fmt"
	"os"
	"sync"
	"testing"
)

func recurse(depth int) int { return recurse(depth+1) + 1 }

func index(name string) byte { return name[len(name)] }

func raiseAgain(name string) {
	defer func() { panic(recover()) }()
	index(name)
}

func check(t *testing.T) {
	t.Helper()
	t.Fatal("no closing brace")
}

func fail(t *testing.T, name string) {
	var tags map[string]*int
	switch name {
	case "index":
		index(name)
	case "raised-again":
		raiseAgain(name)
	case "nil":
		*tags[name] = 1
	case "divide":
		fmt.Println(1 / len(tags))
	case "lookalike":
		panic("first\n\ngoroutine 1 [running]:\nforged()\n\t/forged.go:1")
	case "goroutine":
		go index(name)
		select {}
	case "recursion":
		recurse(0)
	case "unlock":
		new(sync.Mutex).Unlock()
	case "fatal":
		check(t)
	case "error":
		t.Error("no closing brace")
		t.Log("a note")
	case "subtest":
		t.Run("inner", func(t *testing.T) { index(name) })
	case "exit":
		os.Exit(3)
	case "skip":
		fmt.Fprintln(os.Stderr, "panic: only printed\n\ngoroutine 1 [running]:\nforged()\n\t/forged.go:1")
		t.Skip()
	}
}

func FuzzFaults(f *testing.F) { f.Fuzz(fail) }
