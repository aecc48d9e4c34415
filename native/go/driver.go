// Package driver runs one fuzz function under Leveret's engine, or on the files that the program is given.
//
// It is compiled inside the project's module, under that module's version of the language, so it uses nothing
// that came after Go 1.12. It needs the library of Go 1.18.
package driver

// #cgo CFLAGS: -g0 -D_GNU_SOURCE
// #cgo LDFLAGS: -ldl
// #include <stdlib.h>
// #include "link.h"
import "C"

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"strings"
	"testing"
	"unsafe"
)

// A Target is a native fuzz test, or a function in go-fuzz's form.
type Target struct {
	Native func(*testing.F)
	Plain  func([]byte) int
}

const (
	// Filling Go's usual stack takes so long that endless recursion would be taken for a hang.
	usualLargestStack = 1000000000
	largestStack      = 64 << 20
)

var (
	targetName    = C.GoString(C.leveret_go_setting(0))
	argumentTypes = strings.Fields(C.GoString(C.leveret_go_setting(1)))
	packageFolder = C.GoString(C.leveret_go_setting(2))
	underEngine   bool
	// With a small heap the collector would run every few inputs. These pages are never touched.
	ballast []byte
)

//go:linkname setPanicOnExit0 internal/testlog.SetPanicOnExit0
func setPanicOnExit0(bool)

// Main does not return. testMain is the package's TestMain, if it has one.
func Main(targets map[string]Target, testMain func(*testing.M)) {
	target := targets[targetName]
	files := inputFiles()
	if os.Getenv("LEVERET_GO_REPRODUCER") != "" {
		if target.Native != nil {
			text := formatCorpusFile(decode(readFile(files[0])))
			fmt.Printf("\n##LEVERET_GO_REPRODUCER##\n%s\n%s\n%s", targetName, packageFolder, text)
		}
		os.Exit(0)
	}
	if target.Native == nil {
		serve(files, func(data []byte) bool { return callPlain(target.Plain, data) == -1 })
	}
	runTest(target.Native, testMain, files)
}

func callPlain(fuzz func([]byte) int, data []byte) int {
	returned := false
	defer func() {
		if !returned {
			fail(fmt.Sprintf("panic: %v\n\n%s", recover(), debug.Stack()))
		}
	}()
	verdict := fuzz(clone(data))
	returned = true
	return verdict
}

// serve hands each input to run, which says whether the target rejects it. It does not return.
func serve(files []string, run func(data []byte) bool) {
	underEngine = C.leveret_go_start((*C.uint8_t)(unsafe.Pointer(&firstCounter)), (*C.uint8_t)(unsafe.Pointer(&endOfCounters))) != 0
	// Programs that the target starts must not take themselves for the target.
	for _, name := range []string{"LEVERET_SERVE", "LEVERET_FORK_EARLY", "LEVERET_REPORT_FILE"} {
		os.Unsetenv(name)
	}
	debug.SetTraceback("single")
	if earlier := debug.SetMaxStack(largestStack); earlier != usualLargestStack {
		debug.SetMaxStack(earlier)
	}
	setPanicOnExit0(true)
	runAll := func(input *C.struct_leveret_go_input) {
		for input != nil {
			logCompares(input.wants_compares != 0)
			rejected := C.int(0)
			if run((*[1 << 30]byte)(unsafe.Pointer(input.data))[:input.size]) {
				rejected = 1
			}
			handOverCompares()
			input = C.leveret_go_next(rejected)
		}
	}
	if underEngine {
		// The engine runs one process for each core.
		runtime.GOMAXPROCS(1)
		ballast = make([]byte, 16<<20)
		runAll(C.leveret_go_next(0))
	}
	reportStacksOnRequest()
	for _, file := range files {
		data := readFile(file)
		held := C.CBytes(append(data, 0))
		runAll(C.leveret_go_open((*C.uint8_t)(held), C.size_t(len(data))))
		C.free(held)
	}
	setPanicOnExit0(false)
	os.Exit(0)
}

func inputFiles() []string {
	if file := os.Getenv("LEVERET_INPUT_FILE"); file != "" {
		return []string{file}
	}
	var files []string
	named := false
	for _, path := range os.Args[1:] {
		if strings.HasPrefix(path, "-") {
			continue
		}
		named = true
		if !filepath.IsAbs(path) {
			path = filepath.Join(C.GoString(C.leveret_go_first_folder()), path)
		}
		filepath.Walk(path, func(file string, about os.FileInfo, err error) error {
			if err != nil || !about.IsDir() {
				files = append(files, file)
			}
			return nil
		})
	}
	if !named {
		return []string{"/dev/stdin"}
	}
	return files
}

func readFile(path string) []byte {
	data, err := os.ReadFile(path)
	if err != nil {
		setPanicOnExit0(false)
		fmt.Fprintln(os.Stderr, "leveret:", err)
		os.Exit(2)
	}
	return data
}

// The copy has no spare capacity, so that slicing past its end panics.
func clone(data []byte) []byte {
	copied := make([]byte, len(data))
	copy(copied, data)
	return copied
}
