"use strict";
exports.id = 7883;
exports.ids = [7883];
exports.modules = {

/***/ 27883:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  attemptTracing: () => (/* binding */ attemptTracing)
});

// UNUSED EXPORTS: askTracer, prebuiltTracerPath

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/engine/compile.js
var compile = __webpack_require__(57656);
// EXTERNAL MODULE: ./build/js/host/elf.js
var host_elf = __webpack_require__(27124);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/log.js
var host_log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
;// CONCATENATED MODULE: ./build/js/binary/image.js
// What an ELF file says of its code before any of it is disassembled.

/** Why a program cannot run natively with breakpoints, as a clause. */
class Untraceable extends Error {
}
const [SEGMENT_EXECUTABLE, SEGMENT_WRITABLE] = [1, 2];
/** Of a symbol, and of a relocation. */
const RECORD_BYTES = 24;
const SYMBOL_OF_FUNCTION = 2;
function records(table) {
    return Array.from({ length: Math.floor(table.length / RECORD_BYTES) }, (_, index) => table.subarray(index * RECORD_BYTES, (index + 1) * RECORD_BYTES));
}
function readImports(elf) {
    const [symbols, names] = [records(elf.read('.dynsym')), elf.read('.dynstr')];
    const imports = new Map();
    for (const relocation of records(Buffer.concat([elf.read('.rela.plt'), elf.read('.rela.dyn')]))) {
        const name = symbols[relocation.readUInt32LE(12)]?.readUInt32LE(0);
        if (name)
            imports.set(Number(relocation.readBigUInt64LE(0)), names.toString('latin1', name, names.indexOf(0, name)));
    }
    return imports;
}
function readImage(elf, functions) {
    const segments = elf.loadedSegments();
    const [code] = segments
        .filter(({ flags }) => flags & SEGMENT_EXECUTABLE)
        .sort((one, other) => other.bytes.length - one.bytes.length);
    if (!code?.bytes.length)
        throw new Untraceable(`${elf.path} has no code`);
    if (code.flags & SEGMENT_WRITABLE)
        throw new Untraceable(`the code of ${elf.path} is writable, and so may change`);
    const inSections = elf.sections.reduce((sum, { flags, size }) => sum + (flags & host_elf/* SECTION_EXECUTABLE */.Nk ? size : 0), 0);
    return {
        code,
        textBytes: Math.min(inSections || Infinity, code.bytes.length),
        segments,
        isFixed: elf.isFixed,
        entry: elf.entry,
        functions,
        symbols: ['.dynsym', '.symtab']
            .flatMap((name) => records(elf.read(name)))
            .filter((symbol) => (symbol.readUInt8(4) & 0xf) === SYMBOL_OF_FUNCTION && symbol.readUInt16LE(6) !== 0)
            .map((symbol) => Number(symbol.readBigUInt64LE(8))),
        imports: readImports(elf),
    };
}
function readInteger({ segments }, address, size) {
    const segment = segments.find((one) => address >= one.address && address + size <= one.address + one.bytes.length);
    if (!segment)
        return undefined;
    const offset = address - segment.address;
    return size === 4 ? segment.bytes.readInt32LE(offset) : Number(segment.bytes.readBigInt64LE(offset));
}

// EXTERNAL MODULE: ./build/js/host/libraries.js
var libraries = __webpack_require__(48714);
;// CONCATENATED MODULE: ./build/js/binary/libraries.js
// Which files the names in --binary-libs stand for.






/** Where a program is likely to find what it opens with dlopen. */
function nearbyLibraries({ program, cwd, env }) {
    const searched = (env.LD_LIBRARY_PATH ?? '').split(external_node_path_.delimiter).map((folder) => (0,external_node_path_.resolve)(cwd, folder));
    return [(0,external_node_path_.dirname)(program), ...searched]
        .filter(files/* isFolder */.lQ)
        .flatMap((folder) => (0,external_node_fs_.readdirSync)(folder).map((name) => (0,external_node_path_.join)(folder, name)))
        .filter((path) => /\.so(\.|$)/.test(path) && host_elf/* Elf */.WR.open(path));
}
/** A name is a path, or else a part of a library's file name. The paths are real, as the kernel shows them. */
async function findLibraries(names, trial) {
    if (names.length === 0)
        return [];
    const linked = await (0,libraries/* linkedLibraries */.z)((0,external_node_fs_.realpathSync)(trial.program), trial);
    const found = names.flatMap((name) => {
        const among = (paths) => paths.filter((path) => [path, (0,external_node_fs_.realpathSync)(path)].some((spelling) => (0,external_node_path_.basename)(spelling).includes(name)));
        const file = [(0,external_node_path_.resolve)(trial.cwd, name)].filter((path) => host_elf/* Elf */.WR.open(path));
        const matches = [among(linked), file, among(nearbyLibraries(trial))].find((paths) => paths.length > 0);
        if (matches)
            return matches;
        throw new errors/* LeveretError */.o9(`binary-libs: "${name}" is neither an ELF file nor in the name of a library that ${(0,external_node_path_.basename)(trial.program)} loads at start (${linked.map((path) => (0,external_node_path_.basename)(path)).join(', ') || 'it loads none'}). Give the path of one that it loads later.`);
    });
    return found.map((path) => (0,external_node_fs_.realpathSync)((0,external_node_path_.resolve)(trial.cwd, path)));
}

;// CONCATENATED MODULE: ./build/js/binary/instructions.js
const FLOWS = [
    ['padding', /^nop$/],
    ['jump', /^jmp$/],
    ['branch', /^(j|loop|xbegin)/],
    ['call', /^call$/],
    ['trap', /^(int3?|syscall)$/],
    ['end', /^(ret|hlt|ud[012]b?)$/],
    ['nonsense', /^((in|out)(s[bwd])?|cli|sti|int1|iret.?|retf.?|ljmp|lcall|enter|xlatb|sys(ret|exit).?)$/],
];
const flows = new Map();
const OPERAND_BYTES = { byte: 1, word: 2, dword: 4, qword: 8, xmmword: 16 };
function flowOf({ mnemonic, operands }) {
    // This is what two zero bytes are.
    if (mnemonic === 'add' && operands === 'byte ptr [rax], al')
        return 'nonsense';
    let flow = flows.get(mnemonic);
    if (!flow)
        flows.set(mnemonic, (flow = FLOWS.find(([, pattern]) => pattern.test(mnemonic))?.[0] ?? 'plain'));
    return flow;
}
/** Of a branch, a jump or a call. NaN when it is computed. */
const targetOf = ({ operands }) => Number(operands);
/** The address that an operand gives outright. */
function namedAddress({ operands, end }, isFixed) {
    const relative = /\[rip(?: ([+-]) (\w+))?\]/.exec(operands);
    if (relative)
        return end + (relative[1] === '-' ? -1 : 1) * Number(relative[2] ?? 0);
    const absolute = isFixed ? /0x[0-9a-f]{5,}/.exec(operands) : null;
    return absolute ? Number(absolute[0]) : undefined;
}
/** As a switch or a computed goto does, and not a stub that leads to a library. */
function jumpsThroughTable(instruction) {
    return instruction.mnemonic === 'jmp' && Number.isNaN(targetOf(instruction)) && !instruction.operands.includes('rip');
}

;// CONCATENATED MODULE: ./build/js/binary/compares.js

/** In the order of `Comparison` in native/tracer/plan.h. */
const COMPARISONS = ['integers', 'bytes', 'strings', 'bounded-strings', 'search'];
/** In the order of the kernel's user_regs_struct. */
const REGISTERS = 'r15 r14 r13 r12 rbp rbx r11 r10 r9 r8 rax rcx rdx rsi rdi orig_rax rip cs eflags rsp'.split(' ');
const PARTS = new Map(REGISTERS.flatMap((name, place) => {
    const short = name.slice(1);
    const names = /\d/.test(name)
        ? [`${name}b`, `${name}w`, `${name}d`, name]
        : [`${short.replace('x', '')}l`, short, `e${short}`, name];
    return name.startsWith('r') ? names.map((part, index) => [part, { place, size: 2 ** index }]) : [];
}));
const FUNCTIONS = [
    ['bytes', /^(memcmp|bcmp|__memcmpeq)$/],
    ['strings', /^str(cmp|casecmp|coll)$/],
    ['bounded-strings', /^strn(case)?cmp$/],
    ['search', /^str(case)?str$/],
];
const NOTHING = { base: -1, index: -1, scale: 1, displacement: 0n, inMemory: false };
const LONGEST_STRING = 64;
/** A subtraction or an exclusive or counts as a compare this close to a branch. */
const NEAR = 4;
function readAddress(text, { address, end }) {
    const operand = { ...NOTHING, inMemory: true };
    for (const term of text.replaceAll(' - ', ' + -').split(' + ')) {
        const [name = '', scale] = term.split('*');
        const place = REGISTERS.indexOf(name);
        if (/^-?\d/.test(term))
            operand.displacement += term.startsWith('-') ? -BigInt(term.slice(1)) : BigInt(term);
        else if (place < 0)
            return undefined;
        else if (scale || operand.base >= 0)
            Object.assign(operand, { index: place, scale: Number(scale ?? 1) });
        else
            operand.base = place;
        // The tracer stops before the instruction, and the processor counts from its end.
        if (name === 'rip')
            operand.displacement += BigInt(end - address);
    }
    return operand;
}
function readOperand(text, instruction) {
    const register = PARTS.get(text);
    if (register)
        return { operand: { ...NOTHING, base: register.place }, size: register.size };
    const [, sign, digits] = /^(-?)(\d\w*)$/.exec(text) ?? [];
    if (digits)
        return { operand: { ...NOTHING, displacement: sign ? -BigInt(digits) : BigInt(digits) } };
    const [, width = '', address] = /^(\w+) ptr \[(.*)\]$/.exec(text) ?? [];
    const operand = address ? readAddress(address, instruction) : undefined;
    return operand && { operand, size: OPERAND_BYTES[width] };
}
function ofIntegers(instruction) {
    const [first = '', second = ''] = instruction.operands.split(', ');
    if (first === second || first === 'rsp' || second === '0')
        return undefined;
    const [left, right] = [readOperand(first, instruction), readOperand(second, instruction)];
    if (!left?.size || !right)
        return undefined;
    // The engine expects a constant on the left.
    return { address: instruction.address, kind: 'integers', size: left.size, operands: [right.operand, left.operand] };
}
function ofMemory({ address }, kind) {
    const at = (name) => ({ ...NOTHING, base: REGISTERS.indexOf(name), inMemory: true });
    return { address, kind, size: LONGEST_STRING, operands: [at('rsi'), at('rdi')] };
}
/** A function without a name may be such a one if it is given a constant, and its result is tested at once. */
function guessComparison(block, call) {
    const setUp = block.slice(Math.max(0, call - 2 * NEAR), call);
    const has = (pattern) => setUp.some((one) => pattern.test(`${one.mnemonic} ${one.operands}`));
    const isTested = block
        .slice(call + 1, call + NEAR)
        .some(({ mnemonic, operands }) => mnemonic === 'test' && /^(eax|al),/.test(operands));
    if (!isTested || !has(/^(lea r[sd]i, \[rip|mov e[sd]i, 0x\w{6}$)/))
        return undefined;
    return has(/^mov edx, \d/) ? 'bytes' : 'strings';
}
/** Of instructions that end with a branch, a jump or a return, and have no other. */
function findCompares(block, outcomes, calleeOf) {
    const compares = [];
    block.forEach((instruction, at) => {
        const { mnemonic } = instruction;
        const isNearBranch = outcomes.length > 0 && at >= block.length - 1 - NEAR;
        let compare;
        if (mnemonic === 'cmp' || (isNearBranch && (mnemonic === 'sub' || mnemonic === 'xor'))) {
            compare = ofIntegers(instruction);
        }
        else if (flowOf(instruction) === 'call' || flowOf(instruction) === 'jump') {
            const name = calleeOf(instruction) ?? '';
            const kind = FUNCTIONS.find(([, pattern]) => pattern.test(name))?.[0] ?? guessComparison(block, at);
            compare = kind && ofMemory(instruction, kind);
        }
        if (compare)
            compares.push({ ...compare, outcomes });
    });
    return compares;
}

;// CONCATENATED MODULE: ./build/js/binary/jump-tables.js


const MOST_CASES = 4096;
/** How many instructions a compiler or a programmer takes to check an index and jump by it. */
const LONGEST_DISPATCH = 10;
/** Entries of 4 bytes count from the table, and those of 8 are addresses. It ends at the first that `fits` refuses. */
function readTable(image, table, size, fits) {
    const targets = [];
    while (targets.length < MOST_CASES) {
        const target = (readInteger(image, table + size * targets.length, size) ?? NaN) + (size === 4 ? table : 0);
        if (Number.isNaN(target) || !fits(target, targets.length))
            break;
        targets.push(target);
    }
    return targets;
}
function highestIndex(dispatch) {
    const check = dispatch.findLast(({ mnemonic }, at) => mnemonic === 'and' || (mnemonic === 'cmp' && dispatch[at + 1]?.mnemonic === 'ja'));
    return Number(check?.operands.split(', ')[1]);
}
/** The cases of the jump that ends these instructions, if they show both its table and how long that is. */
function provenCases(image, stretch) {
    const dispatch = stretch.slice(-LONGEST_DISPATCH);
    const place = dispatch.findLastIndex(({ operands }) => /ptr \[.*\*[48]/.test(operands));
    const [load, before] = [dispatch[place], dispatch.slice(0, place)];
    if (!load)
        return [];
    const base = /\[(\w+) \+ \w+\*[48]\]/.exec(load.operands)?.[1];
    const source = base ? before.findLast(({ operands }) => operands.startsWith(`${base},`)) : load;
    const table = source && (!base || source.mnemonic === 'lea') ? namedAddress(source, image.isFixed) : undefined;
    const size = load.mnemonic === 'movsxd' ? 4 : 8;
    if (table === undefined || !load.operands.includes(`*${String(size)}`))
        return [];
    const highest = highestIndex(before);
    const { address, bytes } = image.code;
    const cases = readTable(image, table, size, (target, index) => index <= highest && target !== table && target >= address && target < address + bytes.length);
    return cases.length === highest + 1 ? cases : [];
}

;// CONCATENATED MODULE: ./build/js/binary/blocks.js
// Finds the places where a breakpoint is safe. One that lands on data, or inside an instruction, changes the
// program, while one that is left out only costs some coverage. So code is what control is seen to reach from a
// function's start, and whatever is in doubt is left alone.



/** What is known of a byte of code. */
const INSTRUCTION = 1;
const INSIDE = 2;
const BLOCK = 4;
const FUNCTION_END = 8;
const TABLE_JUMP = 16;
/** Control was assumed to come here from an instruction that need not let it. */
const ASSUMED = 32;
/** Some instruction has its address. */
const NAMED = 64;
const READ = 128;
const BREAKPOINT = 0xcc;
const WIDEST_READ = 64;
const LONGEST_START_UP = 16;
/** The compiler's start-up code has no unwind table, and is most of a tiny program. */
const BOILERPLATE_BYTES = 512;
const NEVER_RETURNS = /^(_?exit|_Exit|abort|errx?|__assert_fail|__stack_chk_fail|__cxa_throw|(sig|_)?longjmp)$/;
const mayNotGoOn = (flow) => flow === 'branch' || flow === 'call' || flow === 'trap';
class BlockFinder {
    image;
    disassemble;
    marks;
    waiting = [];
    compares = [];
    callees = new Map();
    /** The addresses that instructions name. Jump tables are among them. */
    constants = new Set();
    constructor(image, disassemble) {
        this.image = image;
        this.disassemble = disassemble;
        this.marks = new Uint8Array(image.code.bytes.length);
    }
    find() {
        // What was assumed to be code may later turn out to be named as data. Each round knows more such names.
        do {
            this.marks.forEach((marks, at) => (this.marks[at] = marks & (NAMED | READ)));
            this.compares.length = 0;
            this.followAll();
        } while (this.marks.some((marks) => marks & ASSUMED && marks & NAMED));
        this.markCases();
        const { code, textBytes } = this.image;
        const isSafe = (address) => this.has(address, INSTRUCTION) &&
            !this.has(address, INSIDE | READ) &&
            code.bytes[address - code.address] !== BREAKPOINT;
        const starts = [];
        let known = 0;
        this.marks.forEach((marks, at) => {
            if (marks & (INSTRUCTION | INSIDE))
                known++;
            if (marks & BLOCK && isSafe(code.address + at))
                starts.push(code.address + at);
        });
        const compares = this.compares.filter(({ address }) => isSafe(address));
        return {
            starts,
            compares: compares.sort((one, other) => one.address - other.address),
            understood: Math.min(1, (known + BOILERPLATE_BYTES) / textBytes),
        };
    }
    has(address, marks) {
        return ((this.marks[address - this.image.code.address] ?? 0) & marks) !== 0;
    }
    isInCode(address) {
        return address >= this.image.code.address && address < this.image.code.address + this.marks.length;
    }
    mark(address, marks, size = 1) {
        const first = address - this.image.code.address;
        for (let at = Math.max(first, 0); at < Math.min(first + size, this.marks.length); at++)
            this.marks[at] = (this.marks[at] ?? 0) | marks;
    }
    decode(address) {
        return this.isInCode(address) ? this.disassemble(this.image.code, address) : undefined;
    }
    followAll() {
        const { functions, symbols, entry } = this.image;
        for (const { end } of functions)
            this.mark(end, FUNCTION_END);
        for (const { start, landingPads } of functions)
            for (const address of [start, ...landingPads])
                this.follow(address);
        for (const address of [...symbols, ...(entry ? [entry, this.findMain()] : [])])
            this.follow(address);
        for (const unwound of functions)
            this.followSwitches(unwound);
    }
    /** The C library's start-up code clears the frame pointer, and passes `main` to the first function that it calls. */
    findMain() {
        const start = [];
        for (let next = this.decode(this.image.entry); next && flowOf(next) === 'plain'; next = this.decode(next.end))
            if (start.push(next) === LONGEST_START_UP)
                break;
        const argument = start.findLast(({ operands }) => /^[re]di, (\[rip|0x)/.test(operands));
        const isUsual = start.some(({ operands }) => operands === 'ebp, ebp');
        return (isUsual && argument ? namedAddress(argument, this.image.isFixed) : undefined) ?? NaN;
    }
    follow(first) {
        for (let start = first; start !== undefined; start = this.waiting.pop()) {
            if (!this.isInCode(start))
                continue;
            this.mark(start, BLOCK);
            if (!this.has(start, INSTRUCTION))
                this.accept(this.readStretch(start));
        }
    }
    /** The first instruction that does something, of the function that is called. */
    enter(call) {
        const target = targetOf(call);
        if (!this.callees.has(target)) {
            const first = this.decode(target);
            this.callees.set(target, first?.mnemonic === 'endbr64' ? this.decode(first.end) : first);
        }
        return this.callees.get(target);
    }
    calleeOf(call) {
        const through = Number.isNaN(targetOf(call)) ? call : this.enter(call);
        if (through?.mnemonic !== 'jmp' && through !== call)
            return undefined;
        return this.image.imports.get(namedAddress(through, false) ?? NaN);
    }
    /** A function that takes its return address off the stack has been given the data that lies there. */
    returns(call) {
        const first = this.enter(call);
        const takesAddress = first && (first.mnemonic === 'pop' || first.operands.includes('[rsp]'));
        return !takesAddress && !NEVER_RETURNS.test(this.calleeOf(call) ?? '');
    }
    /** The instructions that follow one another from here, if no branch is taken. */
    readStretch(start) {
        const stretch = [];
        for (let address = start, inDoubt = false;;) {
            const instruction = this.decode(address);
            const flow = instruction ? flowOf(instruction) : 'nonsense';
            if (!instruction || flow === 'nonsense' || (flow === 'branch' && !this.isInCode(targetOf(instruction))))
                return stretch.slice(0, stretch.findIndex((one) => mayNotGoOn(flowOf(one))) + 1);
            stretch.push(instruction);
            if (flow === 'jump' || flow === 'end' || (flow === 'call' && !this.returns(instruction)))
                return stretch;
            address = instruction.end;
            inDoubt = mayNotGoOn(flow) || (inDoubt && flow === 'padding');
            if (this.has(address, INSTRUCTION | FUNCTION_END | (inDoubt ? NAMED : 0)))
                return stretch;
            if (inDoubt)
                this.mark(address, ASSUMED);
        }
    }
    accept(stretch) {
        let blockStart = 0;
        stretch.forEach((instruction, at) => {
            const { address, end } = instruction;
            const flow = flowOf(instruction);
            const target = flow === 'branch' || flow === 'call' || flow === 'jump' ? targetOf(instruction) : NaN;
            this.mark(address, INSTRUCTION);
            this.mark(address + 1, INSIDE, end - address - 1);
            if (Number.isNaN(target))
                this.noteName(instruction);
            else
                this.waiting.push(target);
            if (flow === 'branch')
                this.mark(end, BLOCK);
            if (jumpsThroughTable(instruction)) {
                this.mark(address, TABLE_JUMP);
                this.waiting.push(...provenCases(this.image, stretch));
            }
            if (flow !== 'branch' && at < stretch.length - 1)
                return;
            const block = stretch.slice(blockStart, (blockStart = at + 1));
            this.compares.push(...findCompares(block, flow === 'branch' ? [target, end] : [], (call) => this.calleeOf(call)));
        });
    }
    noteName(instruction) {
        const address = namedAddress(instruction, this.image.isFixed);
        if (address === undefined)
            return;
        this.constants.add(address);
        this.mark(address, NAMED);
        const width = /(\w+) ptr \[[^\]]*(rip|0x\w{5})/.exec(instruction.operands)?.[1];
        if (width)
            this.mark(address, READ, OPERAND_BYTES[width] ?? WIDEST_READ);
    }
    /** In a function that jumps through a table, what nothing else leads to is its cases, unless it looks like data. */
    followSwitches({ start, end }) {
        if (!this.isInCode(start) || !this.isInCode(end - 1))
            return;
        const own = this.marks.subarray(start - this.image.code.address, end - this.image.code.address);
        if (!own.some((marks) => marks & TABLE_JUMP))
            return;
        for (let address = start; address < end; address++) {
            const gapStart = address;
            while (address < end && !this.has(address, INSTRUCTION | INSIDE))
                address++;
            for (const instruction of this.readGap(gapStart, address)) {
                if (flowOf(instruction) === 'padding' || this.has(instruction.address, INSTRUCTION))
                    continue;
                this.mark(instruction.address, ASSUMED);
                this.follow(instruction.address);
            }
        }
    }
    /** Nothing, unless sensible instructions fill it exactly and no instruction has an address in it. */
    readGap(start, end) {
        for (let address = start; address < end; address++)
            if (this.has(address, NAMED))
                return [];
        const gap = [];
        for (let address = start; address !== end;) {
            const instruction = this.decode(address);
            if (!instruction || instruction.end > end || flowOf(instruction) === 'nonsense')
                return [];
            gap.push(instruction);
            address = instruction.end;
        }
        return gap;
    }
    /** A case that another falls into is a block too. A wrong guess here only splits a block. */
    markCases() {
        const isKnown = (address) => this.has(address, INSTRUCTION);
        for (const table of this.constants) {
            for (const size of [4, 8])
                for (const target of readTable(this.image, table, size, isKnown))
                    if (target !== table)
                        this.mark(target, BLOCK);
        }
    }
}
function findBlocks(image, disassemble) {
    return new BlockFinder(image, disassemble).find();
}

// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(98995);
;// CONCATENATED MODULE: ./build/js/binary/disassembler.js
// Capstone, as WebAssembly. scripts/bundle.ts copies it to dist/capstone.




const LONGEST_INSTRUCTION = 15;
/** Offsets in the arguments of cs_disasm_iter, as they are laid out here, and in its cs_insn. */
const ARGUMENTS = { code: 0, size: 4, address: 8, bytes: 16, end: 32 };
const RESULT = { size: 16, mnemonic: 42, operands: 74 };
async function loadCapstone() {
    const folder = (0,external_node_path_.join)((0,files/* packageRoot */.Zl)(), 'dist', 'capstone');
    const path = (0,external_node_path_.join)(folder, 'capstone.cjs');
    const instantiate = (0,external_node_module_.createRequire)(path)(path);
    let memory;
    // The package's own interface makes an object of every detail of an instruction, which is many times slower.
    const capstone = await instantiate({
        instantiateWasm(imports, receive) {
            const module = new WebAssembly.Module((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, 'capstone.wasm')));
            const instance = new WebAssembly.Instance(module, imports);
            memory = Object.values(instance.exports).find(({ buffer }) => buffer);
            receive(instance);
        },
    });
    return { capstone, readHeap: () => Buffer.from(memory?.buffer ?? new ArrayBuffer(0)) };
}
async function loadDisassembler() {
    const { capstone, readHeap } = await loadCapstone();
    const call = capstone._malloc(ARGUMENTS.end);
    capstone._cs_open(capstone.ARCH_X86, capstone.MODE_64, call);
    const handle = readHeap().readUInt32LE(call);
    const result = capstone._cs_malloc(handle);
    let heap = readHeap();
    const textAt = (start) => {
        let end = start;
        while (heap[end])
            end++;
        return heap.toString('latin1', start, end);
    };
    return (code, address) => {
        const offset = address - code.address;
        const size = Math.min(LONGEST_INSTRUCTION, code.bytes.length - offset);
        if (offset < 0 || size <= 0)
            return undefined;
        for (let at = 0; at < size; at++)
            heap[call + ARGUMENTS.bytes + at] = code.bytes[offset + at] ?? 0;
        heap.writeUInt32LE(call + ARGUMENTS.bytes, call + ARGUMENTS.code);
        heap.writeUInt32LE(size, call + ARGUMENTS.size);
        heap.writeBigUInt64LE(BigInt(address), call + ARGUMENTS.address);
        const ok = capstone._cs_disasm_iter(handle, call, call + ARGUMENTS.size, call + ARGUMENTS.address, result);
        // Memory that has grown has a new buffer.
        if (heap.length === 0)
            heap = readHeap();
        if (!ok)
            return undefined;
        const mnemonic = textAt(result + RESULT.mnemonic);
        return {
            address,
            end: address + heap.readUInt16LE(result + RESULT.size),
            mnemonic: mnemonic.slice(mnemonic.lastIndexOf(' ') + 1),
            operands: textAt(result + RESULT.operands),
        };
    };
}

;// CONCATENATED MODULE: ./build/js/binary/plan.js
// The file that tells the tracer where breakpoints may go in one program or library. native/tracer/plan.cc reads it.








/** Plans are cached, so this changes with their layout and with the way that blocks are found. */
const VERSION = 1;
const NO_BLOCK = -1;
/** Three lists of 64-bit words, each after its length: the blocks, the compares' addresses, and the compares. */
function encode({ starts, compares }) {
    const places = new Map(starts.map((address, place) => [address, place]));
    const sites = compares.flatMap(({ kind, size, outcomes, operands }) => [
        COMPARISONS.indexOf(kind),
        size,
        ...[0, 1].map((side) => places.get(outcomes[side] ?? NaN) ?? NO_BLOCK),
        ...operands.flatMap((one) => [one.base, one.index, one.scale, one.displacement, Number(one.inMemory)]),
    ]);
    const addresses = compares.map(({ address }) => address);
    const words = [starts.length, ...starts, compares.length, ...addresses, compares.length, ...sites];
    return Buffer.from(BigInt64Array.from(words, (word) => BigInt(word)).buffer);
}
/** The tracer reads unwind tables for its stacks anyway. */
async function listFunctions(tracer, module, file) {
    const { ok, output } = await (0,subprocess/* execute */.g7)([tracer, 'functions', module, file]);
    if (!ok)
        throw new Untraceable(`the unwind table of ${module} cannot be read (${output.trim()})`);
    const lines = (0,external_node_fs_.readFileSync)(file, 'latin1').split('\n').slice(0, -1);
    (0,external_node_fs_.rmSync)(file);
    return lines.map((line) => {
        const [start = 0, end = 0, ...landingPads] = line.split(' ').map(Number);
        return { start, end, landingPads };
    });
}
async function planBreakpoints(elf, tracer) {
    const name = `blocks-${String(VERSION)}-${(0,files/* digest */.br)((0,external_node_fs_.readFileSync)(elf.path)).slice(0, 24)}`;
    const folder = await (0,files/* cached */.PO)(name, async (into) => {
        const image = readImage(elf, await listFunctions(tracer, elf.path, (0,external_node_path_.join)(into, 'functions')));
        const found = findBlocks(image, await loadDisassembler());
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(into, 'plan'), encode(found));
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(into, 'counts'), `${String(found.starts.length)} ${String(found.understood)}`);
    });
    const [blocks = 0, understood = 0] = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, 'counts'), 'latin1').split(' ').map(Number);
    return { module: elf.path, path: (0,external_node_path_.join)(folder, 'plan'), blocks, understood };
}

// EXTERNAL MODULE: ./build/js/engine/addon.js
var addon = __webpack_require__(74483);
// EXTERNAL MODULE: ./build/js/host/input-argument.js
var input_argument = __webpack_require__(37589);
;// CONCATENATED MODULE: ./build/js/binary/trial.js
// Runs a program with every breakpoint and with no tracer at all, to see that it does the same.








const PROBE = 'probe\n';
/** A program that takes longer is given the benefit of the doubt. */
const PATIENCE_MS = { native: 1000, traced: 10_000 };
/** Chance may make a program differ once. */
const ROUNDS = 3;
/** Undefined when it takes too long. */
async function runOn(input, launcher, trial) {
    const onStdin = (0,input_argument/* readsStandardInput */.F)(trial.args);
    const command = [...launcher, trial.program, ...(0,input_argument/* withInputPath */.g)(trial.args, input)];
    const redirection = ['/bin/sh', '-c', 'exec "$@" <"$0"', onStdin ? input : '/dev/null'];
    const env = { ...trial.env, LEVERET_INPUT_FILE: input, ...(onStdin && { LEVERET_INPUT_ON_STDIN: '1' }) };
    const signal = AbortSignal.timeout(launcher.length > 0 ? PATIENCE_MS.traced : PATIENCE_MS.native);
    (0,external_node_fs_.writeFileSync)(input, PROBE);
    const ran = await (0,addon/* engine */.Hi)().withTargetSettings(() => (0,subprocess/* execute */.g7)([...redirection, ...command], { cwd: trial.cwd, env, signal }));
    return signal.aborted ? undefined : ran;
}
/** What the tracer wrote beside the input: see `try_once` in native/tracer/main.cc. */
function heedTracer(input, { program }, traced) {
    const said = (0,external_node_fs_.existsSync)(`${input}.tried`) ? (0,external_node_fs_.readFileSync)(`${input}.tried`, 'utf8') : '';
    (0,external_node_fs_.rmSync)(`${input}.tried`, { force: true });
    if (said.startsWith('error '))
        throw new Untraceable(said.slice('error '.length));
    if (said === 'unread')
        throw new errors/* LeveretError */.o9(`${program} ends without reading its input. Give its arguments after --, with @@ where it takes a file.`, traced?.output);
}
/** `tracing` is what goes before the program on its command line. Throws Untraceable if breakpoints will not do. */
async function tryBreakpoints(tracing, trial) {
    const input = (0,external_node_path_.join)((0,files/* scratchFolder */.$B)('trial'), 'input-of-trial');
    for (let round = 0; round < ROUNDS; round++) {
        const before = await runOn(input, [], trial);
        if (!before)
            return;
        const traced = await runOn(input, tracing, trial);
        heedTracer(input, trial, traced);
        if (traced?.status === before.status && traced.stdout.equals(before.stdout))
            return;
        // What differs between two runs of its own, such as the time, says nothing.
        const after = await runOn(input, [], trial);
        if (after?.status !== before.status || (traced?.status === before.status && !after.stdout.equals(before.stdout)))
            return;
    }
    throw new Untraceable('it behaves differently with breakpoints, as a program does that reads its own code or uses ptrace');
}

;// CONCATENATED MODULE: ./build/js/binary/tracer.js
// Readies a program to run natively under native/tracer, with coverage from breakpoints.












const X86_64 = 62;
/** Compiled code with its unwind tables is understood but for the padding between functions. */
const LEAST_UNDERSTOOD = 0.4;
const prebuiltTracerPath = () => (0,external_node_path_.join)((0,files/* packageRoot */.Zl)(), 'dist', 'prebuilt', 'linux-x64', 'leveret-tracer');
/** The hash of the sources that it was built from. Undefined if it does not start. */
async function askTracer(path) {
    return /Leveret's tracer, (\w+)/.exec((await (0,subprocess/* execute */.g7)([path])).output)?.[1];
}
async function findTracer(log) {
    if (await askTracer(prebuiltTracerPath()))
        return prebuiltTracerPath();
    const folder = await (0,files/* cached */.PO)(`tracer-${(0,compile/* tracerSourceHash */.xq)()}`, async (into) => {
        log.info('The prebuilt tracer does not start here. Compiling it, once.');
        await (0,compile/* compileTracer */.l9)((0,external_node_path_.join)(into, 'leveret-tracer'), (0,compile/* localCompiler */.jL)()).catch(() => {
            throw new Untraceable('the prebuilt tracer does not start here, and no C++17 compiler (g++) could build another');
        });
    });
    return (0,external_node_path_.join)(folder, 'leveret-tracer');
}
function openModule(path) {
    const elf = host_elf/* Elf */.WR.open(path);
    if (!elf)
        throw new errors/* LeveretError */.o9(`--binary needs an ELF program, which ${path} is not. If it is a script, name the program that it starts, or pass --blind.`);
    if (elf.machine !== X86_64 || !elf.wide)
        throw new Untraceable(`${(0,external_node_path_.basename)(path)} is not x86-64 code`);
    if (process.arch !== 'x64')
        throw new Untraceable('this is not an x86-64 machine');
    return elf;
}
async function prepare(trial, libraries, log) {
    const program = openModule((0,external_node_fs_.realpathSync)(trial.program)).path;
    const tracer = await findTracer(log);
    const plans = [];
    for (const path of new Set([program, ...(await findLibraries(libraries, trial))]))
        plans.push(await planBreakpoints(openModule(path), tracer));
    const covered = [...plans.flatMap(({ module, path }) => [module, path]), '--'];
    await tryBreakpoints([tracer, 'try', ...covered], trial);
    const tracing = { serve: [tracer, 'serve', ...covered], replay: [tracer, 'replay'] };
    const obscure = plans.find(({ understood }) => understood < LEAST_UNDERSTOOD);
    if (obscure) {
        const share = String(Math.round(100 * obscure.understood));
        return { tracing, obstacle: `only ${share}% of ${(0,external_node_path_.basename)(obscure.module)}'s code can be told from data` };
    }
    const counts = plans.map(({ module, blocks }) => `${(0,host_log/* plural */.LS)(blocks, 'block')} of ${(0,external_node_path_.basename)(module)}`);
    log.info(`Breakpoints cover ${counts.join(', ')}.`);
    return { tracing };
}
function attemptTracing(trial, libraries, log) {
    return prepare(trial, libraries, log).catch((error) => {
        if (error instanceof Untraceable)
            return { obstacle: error.message };
        throw error;
    });
}


/***/ }),

/***/ 74483:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DK: () => (/* binding */ useTools),
/* harmony export */   Hi: () => (/* binding */ engine),
/* harmony export */   ro: () => (/* binding */ loadEngine),
/* harmony export */   v_: () => (/* binding */ engineError)
/* harmony export */ });
/* unused harmony exports prebuiltAddonPath, openAddon */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_machine_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86624);
/* harmony import */ var _compile_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57656);






let loaded;
function prebuiltAddonPath() {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .packageRoot */ .Zl)(), 'dist', 'prebuilt', `linux-${process.arch}`, 'leveret.node');
}
function openAddon(path) {
    // The loader maps a truncated library without complaint, and the process dies when it reads the rest.
    const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    if (bytes.length < 64 || bytes.readBigUInt64LE(40) > bytes.length)
        throw new Error(`${path} is damaged`);
    const module = { exports: {} };
    process.dlopen(module, path);
    return module.exports;
}
/** Loads the prebuilt engine, or else compiles the shipped source once. */
async function loadEngine(log) {
    (0,_host_machine_js__WEBPACK_IMPORTED_MODULE_4__/* .requireLinux */ .gu)();
    try {
        return (loaded ??= openAddon(prebuiltAddonPath()));
    }
    catch (error) {
        const folder = await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(`engine-${process.arch}-${(0,_compile_js__WEBPACK_IMPORTED_MODULE_5__/* .addonSourceHash */ .Cg)()}`, async (into) => {
            log.info(`The prebuilt engine does not load here (${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeError */ .Uc)(error)}). Compiling it, once.`);
            await (0,_compile_js__WEBPACK_IMPORTED_MODULE_5__/* .compileAddon */ .gZ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(into, 'leveret.node'), (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .scratchFolder */ .$B)('engine'), (0,_compile_js__WEBPACK_IMPORTED_MODULE_5__/* .localCompiler */ .jL)());
        });
        return (loaded = openAddon((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'leveret.node')));
    }
}
function engine() {
    if (!loaded)
        throw new Error('loadEngine must come first');
    return loaded;
}
/** The engine's errors are a sentence about "the target", and then whatever that printed. */
function engineError(name, error) {
    const [sentence = '', ...printed] = (0,_host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeError */ .Uc)(error).split('\n');
    return new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${name}: ${sentence}`, printed.join('\n'));
}
/** Runs one of the tools, which stops early at the time limit or on the signal. */
async function useTools(program, limitMs, signal, use) {
    const tools = new (engine().Tools)(program, limitMs);
    const cancel = () => {
        tools.cancel();
    };
    signal?.addEventListener('abort', cancel);
    if (signal?.aborted)
        cancel();
    try {
        return await use(tools);
    }
    catch (error) {
        throw engineError(program.path, error);
    }
    finally {
        signal?.removeEventListener('abort', cancel);
    }
}


/***/ }),

/***/ 57656:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cg: () => (/* binding */ addonSourceHash),
/* harmony export */   gZ: () => (/* binding */ compileAddon),
/* harmony export */   jL: () => (/* binding */ localCompiler),
/* harmony export */   l9: () => (/* binding */ compileTracer),
/* harmony export */   xq: () => (/* binding */ tracerSourceHash)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70370);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _host_machine_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86624);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91734);








const native = (...parts) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageRoot */ .Zl)(), 'native', ...parts);
function addonFiles() {
    return [
        ...(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(native('engine')),
        ...(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(native('addon')),
        ...['protocol.h', 'sequence.h', 'scan.h', 'scan.c'].map((name) => native('runtime', name)),
        native('mutator-host/messages.h'),
    ];
}
function tracerFiles() {
    return [
        ...(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(native('tracer')),
        ...['basics.h', 'execution/tracer_protocol.h'].map((name) => native('engine', name)),
        ...['protocol.h', 'report_file.h'].map((name) => native('runtime', name)),
    ];
}
function hashOfSources(files) {
    return (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(...files.flatMap((path) => [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(native(), path), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)])).slice(0, 16);
}
/** The addon carries this, so that a stale one is told from a fresh one whichever compiler built it. */
function addonSourceHash() {
    return hashOfSources(addonFiles());
}
function tracerSourceHash() {
    return hashOfSources(tracerFiles());
}
function localCompiler() {
    return process.env.LEVERET_CXX ?? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)('g++') ?? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)('clang++') ?? 'c++';
}
async function compile(command) {
    const { ok, output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_6__/* .execute */ .g7)(command);
    if (!ok)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9("Leveret's engine could not be compiled for this host. Install a C++17 compiler (g++), or name one in LEVERET_CXX.", output);
}
/** Objects are named by what went into them, so a kept `objectFolder` makes the next build incremental. */
async function compileAddon(output, objectFolder, compiler) {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)(objectFolder, { recursive: true });
    const includes = [native('engine'), native('runtime'), native('mutator-host')].map((folder) => `-I${folder}`);
    const flags = [
        '-O2',
        '-fPIC',
        '-fvisibility=hidden',
        '-pthread',
        ...includes,
        '-isystem',
        (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageRoot */ .Zl)(), 'dist/include'),
        '-DNAPI_VERSION=8',
        '-DNAPI_CPP_EXCEPTIONS',
        '-DNODE_ADDON_API_CPP_EXCEPTIONS_ALL',
    ];
    const files = addonFiles();
    const headers = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(...files.filter((path) => path.endsWith('.h')).map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)));
    const limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_7__/* ["default"] */ .A)((0,_host_machine_js__WEBPACK_IMPORTED_MODULE_5__/* .usableCores */ .DA)());
    const compileUnit = async (sources) => {
        const own = sources.some((path) => path.endsWith('.c')) ? ['-x', 'c', '-std=gnu11'] : ['-x', 'c++', '-std=c++17'];
        if (sources.includes(native('addon/addon.cc')))
            own.push(`-DLEVERET_SOURCE_HASH="${addonSourceHash()}"`);
        const name = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(compiler, ...flags, ...own, headers, ...sources.map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)));
        const object = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(objectFolder, `${name.slice(0, 16)}.o`);
        const included = sources.flatMap((path) => ['-include', path]);
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(object))
            await compile([compiler, ...flags, ...own, ...included, '-c', '/dev/null', '-o', object]);
        return object;
    };
    // One unit for each folder, because the standard headers take most of the time.
    const sources = files.filter((path) => !path.endsWith('.h'));
    const objects = await Promise.all([...new Set(sources.map(node_path__WEBPACK_IMPORTED_MODULE_2__.dirname))].map((folder) => limit(compileUnit, sources.filter((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path) === folder))));
    // libstdc++ stays dynamic: linking it statically would raise the glibc that the addon needs.
    await compile([compiler, '-shared', '-pthread', '-s', ...objects, '-o', output]);
}
async function compileTracer(output, compiler) {
    const sources = tracerFiles().filter((path) => path.endsWith('.cc'));
    await compile([
        ...[compiler, '-O2', '-s', '-std=c++17', `-I${native('engine')}`, `-I${native('runtime')}`],
        `-DLEVERET_SOURCE_HASH="${tracerSourceHash()}"`,
        ...sources.flatMap((path) => ['-include', path]),
        ...['-x', 'c++', '/dev/null', '-o', output],
    ]);
}


/***/ }),

/***/ 37589:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ readsStandardInput),
/* harmony export */   g: () => (/* binding */ withInputPath)
/* harmony export */ });
// As in AFL, "@@" among a program's arguments stands for the input's path. Without it, the input is on standard input.
const PLACEHOLDER = '@@';
function readsStandardInput(args) {
    return !args.some((word) => word.includes(PLACEHOLDER));
}
function withInputPath(args, path) {
    return args.map((word) => word.replace(PLACEHOLDER, () => path));
}


/***/ })

};
;