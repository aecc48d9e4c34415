package driver

// The functions that the compiler calls, under the names that it knows them by. See compares.go.

import _ "unsafe"

//go:linkname traceCmp1 runtime.libfuzzerTraceCmp1
//go:nosplit
func traceCmp1(left, right uint8, site uint) {
	if logging {
		logIntegers(uint64(left), uint64(right), site, 1, 0)
	}
}

//go:linkname traceCmp2 runtime.libfuzzerTraceCmp2
//go:nosplit
func traceCmp2(left, right uint16, site uint) {
	if logging {
		logIntegers(uint64(left), uint64(right), site, 2, 0)
	}
}

//go:linkname traceCmp4 runtime.libfuzzerTraceCmp4
//go:nosplit
func traceCmp4(left, right uint32, site uint) {
	if logging {
		logIntegers(uint64(left), uint64(right), site, 4, 0)
	}
}

//go:linkname traceCmp8 runtime.libfuzzerTraceCmp8
//go:nosplit
func traceCmp8(left, right uint64, site uint) {
	if logging {
		logIntegers(left, right, site, 8, 0)
	}
}

//go:linkname traceConstCmp1 runtime.libfuzzerTraceConstCmp1
//go:nosplit
func traceConstCmp1(left, right uint8, site uint) {
	if logging {
		logIntegers(uint64(left), uint64(right), site, 1, 1)
	}
}

//go:linkname traceConstCmp2 runtime.libfuzzerTraceConstCmp2
//go:nosplit
func traceConstCmp2(left, right uint16, site uint) {
	if logging {
		logIntegers(uint64(left), uint64(right), site, 2, 1)
	}
}

//go:linkname traceConstCmp4 runtime.libfuzzerTraceConstCmp4
//go:nosplit
func traceConstCmp4(left, right uint32, site uint) {
	if logging {
		logIntegers(uint64(left), uint64(right), site, 4, 1)
	}
}

//go:linkname traceConstCmp8 runtime.libfuzzerTraceConstCmp8
//go:nosplit
func traceConstCmp8(left, right uint64, site uint) {
	if logging {
		logIntegers(left, right, site, 8, 1)
	}
}

//go:linkname hookStrCmp runtime.libfuzzerHookStrCmp
//go:nosplit
func hookStrCmp(left, right string, site uint) {
	if logging {
		logStrings(left, right, site)
	}
}

//go:linkname hookEqualFold runtime.libfuzzerHookEqualFold
//go:nosplit
func hookEqualFold(left, right string, site uint) {
	if logging {
		logStrings(left, right, site)
	}
}
