// Every number that steers the search, with its reason. Thresholds are executions or shares of the time
// spent, never minutes: a run may last five seconds or five hours.
#pragma once

#include <cstddef>
#include <cstdint>

#include "basics.h"

namespace leveret::tuning {

// Batches

// Two context switches cost tens of microseconds, so a batch this long hides them, and a new find is still
// fuzzed within milliseconds.
constexpr Nanos kBatchTime = 2 * kMillisecond;
// While new edges come quickly, a parent's first mutants are worth the most, and many parents wait for theirs.
constexpr Nanos kQuickBatchTime = kBatchTime / 2;
// A batch whose mutants turn out far slower than their parent is cut short.
constexpr Nanos kBatchPatience = 3 * kBatchTime;
// A batch stays within the processor's second-level cache.
constexpr size_t kBatchBytes = 256 << 10;
// A small budget of executions is cut into at least this many batches, so that every stage gets its turn.
constexpr uint64_t kFewestBatches = 64;
// A fault costs a fork. After this many, the rest of a batch is dropped and its parent is charged.
constexpr size_t kFaultsPerBatch = 3;

// Hangs and memory

// The search gives up on an input at this many times the usual entry's cost, and never under the floor. The
// input is tried again under the user's timeout when its trace is new.
constexpr Nanos kTimeoutFactor = 20;
constexpr Nanos kShortestTimeout = 4 * kMillisecond;
// Many targets set themselves up in their first inputs, and again after each fault. So no timeout is shorter
// than twice the slowest of a build's first few.
constexpr size_t kWarmUpInputs = 8;
// Seeds get longer, because nothing has been measured yet.
constexpr Nanos kSeedTimeout = 100 * kMillisecond;
// A child that stands still without using the processor may only be waiting its turn on a busy machine.
constexpr Nanos kWallTimeFactor = 8;
constexpr Nanos kWatchInterval = 3 * kMillisecond;
// Where each input has a wait of its own. One that ends before the kernel's next tick reprograms the timer,
// which in a virtual machine costs more than a quick input does.
constexpr Nanos kStepWatchInterval = 10 * kMillisecond;
constexpr Nanos kMemoryCheckInterval = 50 * kMillisecond;
// Time for a child that is told to stop to leave its trace, before it is killed.
constexpr Nanos kStopGrace = 30 * kMillisecond;
constexpr Nanos kStartTimeout = 60 * kSecond;
// A child that dies this often without running an input never will.
constexpr int kFruitlessRestarts = 20;
// Triage applies the user's timeout, beside the search. A retry only sorts the slow from the likely hung.
constexpr Nanos kRetryTimeout = 500 * kMillisecond;
// One retry takes as long as thousands of seeds, so those that are still waiting go first for this long.
constexpr Nanos kSeedsBeforeRetries = 10 * kRetryTimeout;
constexpr size_t kMostSlowInputs = 32;  // that wait for a retry
// Repeating a history until the memory runs out takes seconds, so a worker passes on only this many.
constexpr size_t kMostBuildUps = 2;

// An allocation is large when it is this many times the median entry's largest, and over the floor,
// which AddressSanitizer marks in about the time of ten small inputs.
constexpr uint64_t kLargeAllocationFactor = 4;
constexpr uint64_t kLeastLargeAllocationKib = 2 << 10;
// A seed may be a regression test, so it waits only when a sanitizer would take a batch's time over it.
constexpr uint64_t kLeastLargeSeedKib = 32 << 10;
constexpr size_t kMostLargeFinds = 128;
// A stage pays for a step afterwards. So that a run's first seconds do not go on one step, such a find waits until
// the run is this old: 4 s for each GB.
constexpr Nanos kLargeFindWaitPerKib = 4 * kMicrosecond;
// Memory also goes in many small blocks, or in one that grows, and neither is measured. So a find that takes a
// sanitizer this many times as long as the searched build, and more than the floor, waits like one of this size.
constexpr Nanos kSlowFindFactor = 40;
constexpr Nanos kShortestSlowFind = 100 * kMillisecond;
constexpr uint32_t kSlowFindKib = 2 << 20;

// Spoiled children

// A child is spoiled when the canary reaches less than this share of its edges. Caches and chance move it less.
constexpr double kSpoiledShare = 0.75;
// Between two checks, other inputs take this many times as long as one check. After a spoiled child the next is
// likely to come soon, so the interval starts short again, and grows with each check.
constexpr double kCanaryInterval = 256;
constexpr double kShortestCanaryInterval = 4;
constexpr double kCanaryIntervalGrowth = 1.05;
constexpr Nanos kCanaryOverhead = 30 * kMicrosecond;
// A slow canary would be run seldom. It costs no more than this, or this many times the mean.
constexpr Nanos kCheapCanary = 200 * kMicrosecond;
constexpr Nanos kCanaryCostFactor = 4;

// The modelled cost of an execution, which replaces the clock in a run that must repeat.
constexpr Nanos kModelBaseCost = 300;
constexpr Nanos kModelCostPerEdge = 20;
constexpr Nanos kModelCostPerByte = 3;
constexpr Nanos kModelSanitizerFactor = 5;
constexpr Nanos kModelForkCost = 300 * kMicrosecond;
constexpr Nanos kModelLeakCheckCost = 5 * kMillisecond;

// Shares of the time, relative to havoc's 1. A stage with nothing to do gives its share up.

// The seeds have this long, or half of a budget of executions, to themselves.
constexpr Nanos kSeedHeadStart = 400 * kMillisecond;
constexpr double kSeedShare = 6;  // a corpus too large to replay still leaves time for mutation
constexpr double kHavocShare = 1;
constexpr double kSpliceShare = 0.1;
constexpr double kKeywordShare = 0.1;
constexpr double kNestingShare = 0.1;
constexpr double kRecordShare = 0.15;
constexpr double kPayloadShare = 0.2;
constexpr double kPackingShare = 0.05;
constexpr double kSolveShare = 0.7;
constexpr double kDeterministicShare = 0.03;
constexpr double kTrimShare = 0.05;
constexpr double kValueProfileShare = 0.25;
constexpr double kCustomShare = 1;
constexpr double kCrossOverShare = 0.25;
constexpr double kSlowInputShare = 0.08;
constexpr double kLargeFindShare = 0.08;
constexpr double kLargeSeedShare = 0.15;
constexpr double kLargeSampleShare = 0.02;
constexpr double kLeakCheckShare = 0.03;
constexpr double kNewPathShare = 0.12;  // inputs with a new set of edges, sent to the sanitizer builds
// Finds with only a new hit count wait while new edges come quickly, and are worked off when those slow down.
constexpr double kHitCountShare = 0.02;
constexpr double kHitCountShareAfterwards = 0.25;
// Havoc on the sanitizer builds finds bugs that show no new edge. It grows when coverage stops growing.
constexpr double kSanitizerShare = 0.25;
constexpr double kSanitizerShareOnPlateau = 0.6;
// While new edges come quickly, each find gives the sanitizers something new to run. So, unless the run is aimed, their
// own havoc and the new paths get this much of their shares.
constexpr double kSanitizerFactorWhileFinding = 0.4;
// A searching stage's share follows its yield against havoc's, within these factors.
constexpr double kLeastYieldFactor = 0.2;
constexpr double kMostYieldFactor = 4;
// Yields are forgotten over about this fraction of the time spent so far.
constexpr double kYieldMemory = 0.25;
// A plateau: no new edge for this fraction of all executions, and at least this many.
constexpr double kPlateauFraction = 0.25;
constexpr uint64_t kPlateauExecutions = 10000;
// New edges come quickly while the last one is fewer executions ago than this.
constexpr uint64_t kQuickFindExecutions = 8000;

// Keeping an input

constexpr size_t kSeedsPerBatch = 128;
// A find whose second run differs from its first runs this often, to show which edges vary.
constexpr int kCalibrationRuns = 3;
constexpr size_t kMostUnstableSamples = 32;  // kept to say where those edges are
// Inputs that crash are parents too, but only so many, since most of their mutants cost a fork.
constexpr size_t kMostFaultingParents = 64;

// The sanitizer pool

// A sanitizer build is several times slower, so a fraction of a batch fills its time.
constexpr size_t kSlowBuildFraction = 4;
// The searched build has finished a sampled input, so one that takes longer than this is only slow.
constexpr Nanos kSampleTimeout = 50 * kMillisecond;
constexpr size_t kSampleBacklogInputs = 16;
// One bit for each set of edges that has been examined. They are cleared when an eighth is set.
constexpr size_t kPathBits = size_t{1} << 23;
constexpr size_t kNewPathsPerStep = 128;
// How far back the pool looks for the input that corrupted the heap, when an innocent one dies of it.
constexpr size_t kRecentBatches = 4;
constexpr Nanos kSuspectPatience = 50 * kBatchTime;  // for each of them
// When the budget of executions has ended, this many inputs still get their leak check.
constexpr size_t kMostLateLeakChecks = 64;

// Energy

constexpr double kFavouredWeight = 8;
constexpr double kNewEdgeWeight = 4;      // found in this run, with an edge of its own
constexpr double kNewBucketWeight = 1;    // found in this run, with only a new hit count
constexpr double kFaultingWeight = 0.05;  // crashes itself, but may be all that there is to start from
constexpr double kLeastRarity = 0.1;      // an entry with no edge of its own still gets some visits
constexpr size_t kRecentEntries = 5;      // mmopt's boost goes to this many of the newest entries
constexpr size_t kPathSlots = 1 << 19;    // counters of how often each path is taken
// The list of weights is made again after one draw for this many entries. Until then a draw is checked against the
// entry's weight of the moment, and repeated at most so often.
constexpr size_t kEntriesPerDraw = 4;
constexpr int kMostRedraws = 16;
// The weights follow coverage, but an overflow is as likely from an entry that only goes round a loop more often.
// So, unless the run is aimed, one visit in this many on the sanitizer builds ignores them.
constexpr uint32_t kAnyParentOdds = 2;
// Of an aimed run's visits, this many ignore the aim, since a change can break code that it does not touch.
constexpr double kUndirectedShare = 0.25;
// Lines that are only near the change, or on the way to it, weigh less. Reaching those is not reaching the change.
constexpr double kChangedLineWeight = 1;

// Havoc

constexpr size_t kFirstLengthLimit = 128;
// The limit grows by half after this many executions without a find, times the number of growths so far.
constexpr uint64_t kBarrenExecutionsPerGrowth = 4000;
// One batch in this many ignores the limit, so that a bug behind a large input does not wait for it.
constexpr uint32_t kUnlimitedBatchOdds = 32;
constexpr size_t kUnlimitedLength = 64 << 10;
// Past this, longer inputs only cost time, unless the corpus or a compare shows that they are needed.
constexpr size_t kLargestGrownLimit = 8 << 10;
// The edit that made an entry new shows where the target is paying attention. This many mutants in four stay
// near it: from the reach before it to twice that behind, since inputs are read forwards.
constexpr size_t kFocusedQuarters = 2;
constexpr size_t kShortestFocused = 48;  // in a shorter input, edits land near it often enough by chance
constexpr size_t kFocusedQuartersWhenClimbing = 3;
constexpr size_t kFocusReach = 8;
constexpr size_t kDonorsPerVisit = 8;
// Most havoc makes an input invalid, which wastes a slow build. So one mutant in this many there changes only
// numbers and lengths.
constexpr uint32_t kQuantityOdds = 2;
// How many mutators are stacked. One edit is the likeliest to leave an input valid.
constexpr uint8_t kHavocDepths[] = {1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 4};
// The searches for a word, for an opening bracket and for its partner end here, so that a mutation stays cheap.
constexpr size_t kLongestWord = 32;
constexpr size_t kFarthestOpener = 64;
constexpr size_t kLongestGroup = 512;
// The sizes that programs give their tables and buffers, in bits.
constexpr size_t kSizeBits = 17;
// A long input is slow, so most repetitions are few.
constexpr size_t kRepetitionBits[] = {6, 6, 7, 10};
// Numbers this close belong together, like the parts of a date or the sides of a picture.
constexpr size_t kNeighbourReach = 3;
// A value that stands in more places than this is padding, and not one thing that is said several times.
constexpr size_t kMostAgreeingPlaces = 15;

// The mutators' weights

// Each starts from this many finds at the common rate, so that a few lucky ones move it little.
constexpr double kPriorFinds = 3;
// A weight follows the mutator's yield to this power, up to this factor either way.
constexpr double kYieldExponent = 1.5;
constexpr double kMostWeightFactor = 8;
constexpr size_t kMutantsPerWeighing = 4096;
// What a mutant costs besides its execution, and what it is charged for a crash and for a hang.
constexpr Nanos kMutantOverhead = 500;
constexpr Nanos kCrashCharge = kMillisecond;
constexpr Nanos kHangCharge = 10 * kMillisecond;

// Edits that are made again

constexpr size_t kMostEdits = 4096;
constexpr size_t kLongestEdit = 32;
constexpr size_t kEditContext = 8;  // the bytes before an edit, by which its place is known in another input
// A target may read many formats, so this many edits are drawn in search of one whose place the input has.
constexpr int kEditDraws = 6;

// Compare solving

// Odds are about how many executions like this one it takes for one to find an edge.

// A compare that has been both equal and not may still be one of order. One that has gone every way may still lead
// somewhere new in another state of the target.
constexpr double kHalfSolvedOdds = 4;
constexpr double kSolvedOdds = 24;
constexpr uint16_t kMostGoalsForASide = 4;  // after so many, a side that has not been seen is taken not to exist
// Two integers that both vary are mostly a loop's, but one call of strcmp may go through a whole table of keywords.
// So the odds grow with a site's goals, by one for so many.
constexpr double kVariableOdds = 2;
constexpr double kIntegerGoalsPerOdds = 2;
constexpr double kStringGoalsPerOdds = 64;
constexpr double kNeighbourOdds = 2;    // of a value that is one more or less than the wanted one
constexpr double kAgreementOdds = 4;    // of changing all of an operand's places at once
constexpr double kShiftedOdds = 2;      // of a field that is only close to the operand
constexpr double kShortVarintOdds = 8;  // of a byte that is the operand, and may be a varint
constexpr double kZigzagOdds = 2;       // of a varint with a sign
constexpr double kEncodedOdds = 2;      // of an operand within base64 or hexadecimal text
constexpr double kPastEndOdds = 4;      // of an operand that was read past the input's end
// Looking for operands takes time in proportion to the input, and a padded input is slow as long as it is a parent.
constexpr double kBytesPerOdds = 2048;
constexpr double kPaddingPerOdds = 1024;
constexpr double kUnaimedOdds = 4;  // in an aimed run, of an input that reaches none of its lines
constexpr double kFaultOdds = 2;    // each fault of an input's patches multiplies its odds by this
// Of the compare stage's time, this much goes to inputs at a limit, and less while new edges come quickly.
constexpr double kBoundaryShare = 0.15;
constexpr uint8_t kBoundaryGoalsPerSite = 6;
constexpr size_t kPatchesPerBoundary = 2;
constexpr size_t kMostWaitingBoundaries = 4096;
// Each turn of a goal tries the patches with up to this many times the odds of its likeliest.
constexpr double kOddsPerTurn = 3;
constexpr size_t kGoalsPerStep = 256;
constexpr int kMostBatchesPerInput = 3;  // for one step's patches, when faults cut them short
// A new goal whose odds are this many times those being served would never have its turn.
constexpr double kWaitingOddsFactor = 16;
constexpr double kLeastServedOdds = 8;
constexpr double kServedOddsMemory = 256;  // in goals
constexpr double kLongestOdds = 1 << 16;
constexpr size_t kMostGoals = 1 << 14;  // past this the less likely half goes
constexpr size_t kFrontierSlots = 1 << 17;
// A compare that has been seen this often with the same operands is looked at less and less.
constexpr uint16_t kFreeSightings = 16;
// The time for tracing an entry with a new edge, and for any other, for each unit that patches get.
constexpr double kTracingPerPatching = 0.8;
constexpr double kOtherTracingPerPatching = 0.12;
// An operand that occurs this often is ambiguous. Its places are still tried, the nearest first, and once the odds
// are this long the input is colourised.
constexpr size_t kAmbiguousPlaces = 16;
constexpr size_t kMostPlaces = 256;
constexpr double kColourisationOdds = 30;
constexpr size_t kColourExecutions = 96;
// An input that has been given a new key of a table is traced without being a find. A key gets a few tries, as the
// patch may miss its place. A site that compares two things from the input has keys without end.
constexpr uint8_t kLookupsPerKey = 3;
constexpr size_t kLookupsPerSite = 256;
constexpr size_t kMostLearnedTokens = 2048;
constexpr size_t kMostOperandPairs = 4096;
// A number this close to the input's length is taken for that length, less a header.
constexpr size_t kLongestHeader = 16;
// A field may have had its position added to it, or up to this much more. The operand must be large, and several
// times what was added, or any field would do.
constexpr uint64_t kLongestShift = 64;
constexpr uint64_t kLeastShiftedOperand = 256;
constexpr uint64_t kOperandPerShift = 4;
// When a size comes down to the input's length, so do this many fields on each side, to multiples of the strictest
// usual alignment. Their values are guessed, again and again at ever longer odds.
constexpr size_t kFittedNeighbours = 8;
constexpr uint64_t kFittedAlignment = 8;
constexpr double kFittedOdds = 4;
constexpr size_t kMostFittedVariants = 128;
// Octal is rare, so it is tried only for an operand of three digits, which text seldom holds by chance.
constexpr uint64_t kLeastOctalOperand = 0100;
// A site that compares two things from the input would otherwise fill the lists with noise.
constexpr uint8_t kLessonsPerSite = 96;

// Records

// The evidence, in bits, that bytes are a row of records. Small numbers are common, so a length that fits says little.
constexpr double kMostLengthBits = 8;
constexpr double kNamedTagBits = 6;
constexpr double kExactEndBits = 7;
constexpr double kSameLayoutBits = 5;  // as the record around them
constexpr double kLeastRowBits = 10;
constexpr size_t kLongestFileHeader = 128;
constexpr size_t kLongestRecordPrefix = 8;
constexpr size_t kMostRecords = 256;         // in one input
constexpr double kLeastRecordDemand = 0.02;  // of a target whose inputs show none
constexpr size_t kLongestSpecimen = 512;
constexpr size_t kMostSpecimens = 1024;
constexpr int kSpecimenDraws = 4;
constexpr size_t kEntriesScannedPerStep = 32;

// Base64 and hexadecimal text

constexpr size_t kShortestEncodedRun = 24;   // few names are as long
constexpr size_t kLongestEncodedRun = 8192;  // each patch encodes the whole of it again
constexpr size_t kFewestDistinctDigits = 6;
constexpr size_t kMostEncodedRuns = 2;  // in one input

// Compressed streams

constexpr size_t kMostStreamHeaders = 32;  // that are tried in one input
// Parents are drawn by weight this often before any that has a stream will do. The stage has its full share when one
// entry in as many has a stream.
constexpr int kStreamDraws = 8;
constexpr size_t kMostUnpackedEntries = 256;  // a target that inflates by itself makes a payload of every find
constexpr size_t kPackingReach = 32;          // from the field that announces a stream to the stream
constexpr size_t kPackedLengthBits = 11;

// Checksums

constexpr size_t kMostChecksums = 4;     // nested in one input
constexpr size_t kRepairedMutants = 24;  // of each entry that has a checksum
// Each repair costs a traced run. A site gets a few, more for each of its first that work, and more for each find.
constexpr uint32_t kFreeRepairs = 10;  // half of all mutants fail in some other way, so fewer would miss real checksums
constexpr uint32_t kRepairsPerRepair = 4;
constexpr uint64_t kMostRewardedRepairs = 16;
constexpr uint32_t kRepairsPerFind = 8;
constexpr uint32_t kUnearnedRepairOdds = 256;
constexpr size_t kLongestChecksumSpan = 4096;
constexpr size_t kLongestCrcGap = 16;  // between a CRC and the bytes behind it that it covers
// A record whose bytes are summed has a size that is a power of two, from this up.
constexpr size_t kShortestSummedRecord = 16;
constexpr size_t kWidestNumeral = 12;  // with its padding

// Keywords

// Even for a slow input, a visit tries about as many as one function compares with.
constexpr size_t kFewestKeywords = 32;
constexpr int kKeywordDraws = 16;
constexpr size_t kTextSample = 256;  // the bytes that tell whether an input is text

// Nesting

constexpr size_t kLongestLevel = 32;
// Enough for the smallest frames to show above whatever else the target puts on the stack.
constexpr size_t kProbedLevels = 512;
// An input has several times the levels that fill the stack, so that it also overflows a build with smaller frames,
// such as a pull request's base.
constexpr double kLeastStacksNested = 1.5;
constexpr double kMostStacksNested = 4;
constexpr size_t kLongestNested = 1 << 20;
constexpr Nanos kNestedTimeout = 500 * kMillisecond;
constexpr size_t kNestingPlacesPerStep = 256;
constexpr size_t kNestingsPerStep = 8;
constexpr size_t kNestingSlots = 1 << 18;
constexpr uint32_t kNestingRetryOdds = 64;  // its first try may have been in a comment, or behind an error
// A format has few ways to nest, and most have none. So the stage's share falls, to half after this many steps.
constexpr double kNestingStepsPerHalving = 128;

// The deterministic stage

constexpr size_t kLongestSweep = 1024;  // bytes of one input that it visits
// A short input is swept whole, as in AFL: a flip says little about a byte that is compared for equality.
constexpr size_t kSweptWhole = 32;
// Each token is tried at each offset, so only the first given and the latest learned ones are.
constexpr size_t kMostSweptTokens = 200;
constexpr size_t kMostSweptLearnedTokens = 32;
// A run of bytes whose flips all lead to one path is a keyword, if its length is within these.
constexpr size_t kShortestKeyword = 3;
constexpr size_t kLongestKeyword = 32;

// Shortening an input

// Candidates are sent ahead on the guess that none is accepted, and the guess grows while it holds.
constexpr size_t kMostCandidatesAhead = 64;
// A short input is also tried without every few bytes at every offset, which aligned blocks miss.
constexpr size_t kLongestWindowedInput = 256;
constexpr size_t kLongestWindow = 8;
// Trying every block down to this size costs a sixteenth of trying every one down to a byte.
constexpr size_t kTellingBlock = 16;
// Longer blocks are few, and seldom alike.
constexpr size_t kLongestShape = 16;
// In a long input, blocks of a shape that only ever fails are given up. Single bytes never are.
constexpr size_t kRefusalsPerShape = 8;

// The tools

constexpr size_t kExploredPerBatch = 32;  // few, since most of them crash and cost a fork
constexpr size_t kMostExploredCrashes = 512;
// An address or a size can vary along one path, so some crashes with nothing new are kept as well.
constexpr size_t kPlainCrashSamples = 96;
constexpr size_t kMostOtherSites = 64;            // other crashes that are kept when shortening meets them
constexpr size_t kShortestChecksummedBlock = 32;  // as in afl-analyze

// Other stages

// After so many parents in a row that give it nothing to try, a stage waits for a new entry.
constexpr size_t kMostIdleSteps = 256;
// A batch has one donor, so a custom crossover's batches are short, to try many pairs.
constexpr size_t kCrossOversPerPair = 64;
// libFuzzer's default, which custom mutators are written for.
constexpr size_t kCustomMutantCapacity = 4096;
constexpr size_t kTrimExecutions = 128;
// Trimming or colourising one entry may take this much longer than its executions would for an
// average entry. A stage pays for a long step by standing still, so one slow entry would starve all the rest.
constexpr Nanos kStudyTime = 10 * kBatchTime;
constexpr size_t kShortestTrimmed = 12;
// A climb goes back to at most this many of the inputs that brought a compare closer. They come for as long as a run
// lasts, so the oldest makes way for each new one.
constexpr size_t kValueEntryBits = 9;
constexpr size_t kMostValueEntries = size_t{1} << kValueEntryBits;
// All the mutants of one parent gain about one bit between them, so a climb goes in small visits, and stays with
// the newest record until this many have failed.
constexpr size_t kMutantsPerClimb = 128;
constexpr size_t kClimbPatience = 3;
constexpr size_t kProfiledPerStep = 64;  // of the entries that the climb starts from
constexpr size_t kBacklogInputs = 2048;
constexpr size_t kBacklogBytes = 8 << 20;
// Coverage that only crashing inputs have reached is opened again after this many executions, doubled each
// time, so that the code behind a frequent bug is still explored.
constexpr uint64_t kFirstReopenDelay = 256;
// A child's history is its latest inputs, between one and two times as many as this.
constexpr size_t kHistoryBytes = 512 << 10;
constexpr size_t kHistoryInputs = 1 << 14;
// An input that timed out, and then took less than this alone, may have waited for something that another left.
constexpr Nanos kQuickRetry = 20 * kMillisecond;
// Free memory goes back to the system this seldom, because using it again costs page faults.
constexpr Nanos kMemoryReturnInterval = 10 * kSecond;
constexpr size_t kMostPendingFaults = 1024;
// Of those, the crashes at one site that show no new trace. A frequent bug must leave room for the others.
constexpr size_t kMostPendingFamiliarCrashes = 64;

}  // namespace leveret::tuning
