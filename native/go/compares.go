package driver

// The compiler calls these hooks at each compare. Go's own versions leave the goroutine's stack to call C, every
// time. These cost one test unless the engine asks for the operands, so a single build serves the whole search.

// #include "link.h"
import "C"

import "unsafe"

// The linker puts these around the counters of all packages.
//
//go:linkname firstCounter internal/fuzz._counters
var firstCounter [0]byte

//go:linkname endOfCounters internal/fuzz._ecounters
var endOfCounters [0]byte

const (
	mostIntegers = 1 << 15
	mostStrings  = 1 << 11
	sites        = 1 << 13
	// A loop must not fill the log.
	mostPerSite = 128
)

// Goroutines may race for these. That loses an entry, and every index stays in range.
var (
	logging                   bool
	integerCount, stringCount uint32
	loggedAt                  [sites]uint8
	integerLog                [mostIntegers]C.struct_leveret_go_integers
	stringLog                 [mostStrings]C.struct_leveret_go_strings
)

func logCompares(wanted bool) {
	if wanted {
		integerCount, stringCount, loggedAt = 0, 0, [sites]uint8{}
	}
	logging = wanted
}

func handOverCompares() {
	if logging {
		logging = false
		C.leveret_go_compare(&integerLog[0], C.size_t(integerCount), &stringLog[0], C.size_t(stringCount))
	}
}

//go:nosplit
func logIntegers(left, right uint64, site uint, size, isConstant C.uint8_t) {
	if count := integerCount; count < mostIntegers && loggedAt[site%sites] < mostPerSite {
		loggedAt[site%sites]++
		integerLog[count] = C.struct_leveret_go_integers{left: C.uint64_t(left), right: C.uint64_t(right), site: C.uint32_t(site), size: size, is_constant: isConstant}
		integerCount = count + 1
	}
}

func storeOperand(room *[C.LEVERET_GO_OPERAND + 1]C.char, operand string) C.uint8_t {
	size := copy((*[C.LEVERET_GO_OPERAND]byte)(unsafe.Pointer(room))[:], operand)
	room[size] = 0
	return C.uint8_t(size)
}

func logStrings(left, right string, site uint) {
	if count := stringCount; count < mostStrings && loggedAt[site%sites] < mostPerSite {
		loggedAt[site%sites]++
		entry := &stringLog[count]
		entry.site = C.uint32_t(site)
		entry.left_size, entry.right_size = storeOperand(&entry.left, left), storeOperand(&entry.right, right)
		stringCount = count + 1
	}
}
