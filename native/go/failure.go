package driver

// Tells the engine or triage of a failure. src/languages/go/tracebacks.ts reads the text.

// #include "link.h"
import "C"

import (
	"fmt"
	"hash/fnv"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"unsafe"
)

// The innermost places of a stack tell one failure from another. The first few are the runtime's and the driver's.
const placesOfSite = 10

func report(text string) {
	bytes := []byte(text)
	C.leveret_go_report((*C.char)(unsafe.Pointer(&bytes[0])), C.size_t(len(bytes)))
}

// placeIn finds the "file.go:12" that starts a line of a stack or of a test's log.
func placeIn(line string) (file string, number int, isLogged bool) {
	line = strings.TrimSpace(line)
	end := strings.Index(line, ".go:")
	if end < 0 {
		return "", 0, false
	}
	file, rest := line[:end+3], line[end+4:]
	after := strings.TrimLeft(rest, "0123456789")
	number, _ = strconv.Atoi(rest[:len(rest)-len(after)])
	if !filepath.IsAbs(file) {
		file = filepath.Join(packageFolder, file)
	}
	return file, number, strings.HasPrefix(after, ":")
}

func fail(text string) {
	logging = false
	site := fnv.New32a()
	if underEngine {
		left := placesOfSite
		for _, line := range strings.Split(text, "\n") {
			if file, number, _ := placeIn(line); number > 0 && left > 0 {
				fmt.Fprint(site, file, number)
				left--
			}
		}
	} else {
		report("\nLeveret: the fuzz function failed\n" + text + "\n")
	}
	C.leveret_go_fail(C.uint32_t(site.Sum32()))
}

// t.Error leaves no stack, and its lines look like those of t.Log. Only the source tells them apart.
func withPlaceOfFailure(log, lastStack string) string {
	if underEngine {
		return log
	}
	place := ""
	for _, line := range strings.Split(log, "\n") {
		if file, number, isLogged := placeIn(line); isLogged {
			source, _ := os.ReadFile(file)
			if lines := strings.Split(string(source), "\n"); number > 0 && number <= len(lines) && len(source) > 0 {
				if code := lines[number-1]; !strings.Contains(code, ".Log(") && !strings.Contains(code, ".Logf(") {
					place = fmt.Sprintf("failed at %s:%d\n", file, number)
				}
			}
		}
	}
	if !strings.Contains(lastStack, "testing.(*common).FailNow(") {
		lastStack = ""
	}
	return log + "\n" + place + lastStack
}

// A replay that hangs is asked where it is. C's unwinder cannot read a goroutine's stack.
func reportStacksOnRequest() {
	requests := make(chan os.Signal, 16)
	signal.Notify(requests, syscall.SIGXCPU)
	go func() {
		room := make([]byte, 1<<20)
		for range requests {
			for _, stack := range strings.Split(string(room[:runtime.Stack(room, true)]), "\n\n") {
				if strings.Contains(stack, "\ncreated by testing.(*F).Fuzz") || strings.Contains(stack, "driver.callPlain(") {
					report(fmt.Sprintf("\n==%d==ERROR: Leveret: stack-sample\n%s\n", os.Getpid(), stack))
				}
			}
		}
	}()
}
