# The engine's own tests, built once for each way of checking it. `make` runs them all.
ROOT := ../..
OUT := $(ROOT)/build/native
ENGINE := $(shell cd $(ROOT) && find native/engine -name '*.cc')
SCAN := native/runtime/scan.c
TESTS := $(addprefix test/native/,$(wildcard *_test.cc))
RUNTIME := $(filter-out %/interpose.c %/meter.c %/afl.c,$(wildcard $(ROOT)/native/runtime/*.c))
FLAGS := -Wall -Wextra -Werror -pthread -MMD -MP $(addprefix -I$(ROOT)/native/,engine runtime mutator-host) -idirafter /usr/include

check: check-address check-thread check-aarch64
loop: $(OUT)/optimised/loop

# $(1): its name, $(2): the compiler, $(3): flags, $(4): how to run the tests
define flavour
$(OUT)/$(1)/%.cc.o: $(ROOT)/%.cc
	@mkdir -p $$(@D)
	$(2) -std=c++17 $(FLAGS) $(3) -c $$< -o $$@
$(OUT)/$(1)/%.c.o: $(ROOT)/%.c
	@mkdir -p $$(@D)
	$(2) -x c $(FLAGS) $(3) -c $$< -o $$@
# The engine is one unit and its tests are another, because the standard headers take most of the time.
$(OUT)/$(1)/engine.o: $(addprefix $(ROOT)/,$(ENGINE))
$(OUT)/$(1)/cases.o: $(addprefix $(ROOT)/,$(TESTS))
$(OUT)/$(1)/engine.o $(OUT)/$(1)/cases.o:
	@mkdir -p $$(@D)
	printf '#include "%s"\n' $$(sort $$(abspath $$(filter $(addprefix $(ROOT)/,$(ENGINE) $(TESTS)),$$^))) >$$(@:.o=.cc)
	$(2) -std=c++17 $(FLAGS) $(3) -c $$(@:.o=.cc) -o $$@
$(OUT)/$(1)/tests: $(OUT)/$(1)/engine.o $(OUT)/$(1)/cases.o $(patsubst %,$(OUT)/$(1)/%.o,$(SCAN) test/native/main.cc)
	$(2) -pthread $(3) $$^ -o $$@
$(OUT)/$(1)/loop: $(patsubst %,$(OUT)/$(1)/%.o,$(ENGINE) $(SCAN) bench/throughput/loop.cc)
	$(2) -pthread $(3) $$^ -o $$@
check-$(1): $(OUT)/$(1)/tests $(OUT)/target
	LEVERET_TEST_TARGET=$(abspath $(OUT)/target) $(4)
endef

$(eval $(call flavour,optimised,g++,-O2,$$<))
$(eval $(call flavour,address,clang++-14,-O0 -g1 -fsanitize=address -fsanitize=undefined -fno-sanitize-recover=all,setarch -R $$<))
$(eval $(call flavour,thread,g++,-O0 -g1 -fsanitize=thread,setarch -R $$<))
# The target is a program of this machine, whose futexes an emulated engine shares like any other.
$(eval $(call flavour,aarch64,aarch64-linux-gnu-g++,-O0 -static,qemu-aarch64 $$< --test-case-exclude='*cannot be started*'))

$(OUT)/target: target.c $(RUNTIME) $(wildcard $(ROOT)/native/runtime/*.h)
	@mkdir -p $(@D)
	gcc -O1 -fno-builtin -fsanitize-coverage=trace-pc,trace-cmp -I$(ROOT)/native/runtime -c target.c -o $@.o
	gcc -D_GNU_SOURCE -O2 -fno-builtin $@.o $(RUNTIME) -o $@

-include $(shell find $(OUT) -name '*.d' 2>/dev/null)
.PHONY: check loop
