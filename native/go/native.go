package driver

// Runs a FuzzXxx(*testing.F) through the testing package itself, in the place of the code that "go test" links in.
// So t.Fatal, t.Skip, t.Run, t.Cleanup and TestMain mean just what they mean there.

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"runtime/debug"
	"strconv"
	"strings"
	"testing"
	"time"
)

type corpusEntry = struct {
	Parent     string
	Path       string
	Data       []byte
	Values     []interface{}
	Generation int
	IsSeed     bool
}

// While the build runs, the program is asked once for the function's types and seeds, which it writes here.
var descriptionFolder = os.Getenv("LEVERET_GO_DESCRIBE")

func runTest(fuzz func(*testing.F), testMain func(*testing.M), files []string) {
	os.Args = []string{os.Args[0], "-test.run=-", "-test.fuzz=" + targetName, "-test.fuzzcachedir=" + os.TempDir()}
	if len(types) > 0 {
		os.Args = append(os.Args, "-test.fuzzworker")
	}
	m := testing.MainStart(&dependencies{files: files}, nil, nil, []testing.InternalFuzzTarget{{Name: targetName, Fn: fuzz}}, nil)
	// Releases before 1.21 lack this flag, and give only the name of the file.
	_ = flag.Set("test.fullpath", "true")
	if testMain == nil {
		os.Exit(m.Run())
	}
	testMain(m)
	os.Exit(int(reflect.ValueOf(m).Elem().FieldByName("exitCode").Int()))
}

// dependencies has the methods that testing.MainStart asks for, in any release from 1.18 on.
type dependencies struct {
	files []string
	seeds int
	// In a replay: where the fuzz function last was when it ended.
	lastStack string
}

func (d *dependencies) RunFuzzWorker(run func(corpusEntry) error) error {
	serve(d.files, func(data []byte) bool {
		if err := run(corpusEntry{Values: decode(data)}); err != nil {
			fail(withPlaceOfFailure(err.Error(), d.lastStack))
		}
		return false
	})
	return nil
}

// The testing package defers this call, so that after t.Fatal the stack is still there.
func (d *dependencies) SnapshotCoverage() {
	if !underEngine {
		d.lastStack = string(debug.Stack())
	}
}

func (d *dependencies) CheckCorpus(values []interface{}, wanted []reflect.Type) error {
	types = wanted
	return checkTypes(values)
}

func (d *dependencies) saveSeed(values []interface{}) error {
	d.seeds++
	return os.WriteFile(filepath.Join(descriptionFolder, "seeds", strconv.Itoa(d.seeds)), encode(values), 0644)
}

func (d *dependencies) ReadCorpus(folder string, wanted []reflect.Type) ([]corpusEntry, error) {
	if descriptionFolder == "" {
		return nil, errors.New("this function failed before f.Fuzz when the target was built: see the build's output")
	}
	types = wanted
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		if data, err := os.ReadFile(path); err != nil {
			continue
		} else if values, err := parseCorpusFile(data); err != nil {
			fmt.Fprintf(os.Stderr, "%s is left out: %v.\n", path, err)
		} else if err := d.saveSeed(values); err != nil {
			return nil, err
		}
	}
	return nil, nil
}

func (d *dependencies) CoordinateFuzzing(_ time.Duration, _ int64, _ time.Duration, _ int64, _ int, added []corpusEntry, _ []reflect.Type, _, _ string) error {
	if d.seeds+len(added) == 0 && len(types) > 1 {
		// It has a place for each argument.
		added = append(added, corpusEntry{Values: decode(nil)})
	}
	for _, entry := range added {
		if err := d.saveSeed(entry.Values); err != nil {
			return err
		}
	}
	var names []string
	for _, one := range types {
		names = append(names, one.String())
	}
	return os.WriteFile(filepath.Join(descriptionFolder, "types"), []byte(strings.Join(names, " ")), 0644)
}

func (*dependencies) MatchString(pattern, name string) (bool, error) { return pattern == name, nil }

func (*dependencies) ImportPath() string                          { return "" }
func (*dependencies) ModulePath() string                          { return "" }
func (*dependencies) ResetCoverage()                              {}
func (*dependencies) SetPanicOnExit0(bool)                        {}
func (*dependencies) StartCPUProfile(io.Writer) error             { return nil }
func (*dependencies) StopCPUProfile()                             {}
func (*dependencies) StartTestLog(io.Writer)                      {}
func (*dependencies) StopTestLog() error                          { return nil }
func (*dependencies) WriteProfileTo(string, io.Writer, int) error { return nil }

func (*dependencies) InitRuntimeCoverage() (string, func(string, string) (string, error), func() float64) {
	return "", nil, nil
}
