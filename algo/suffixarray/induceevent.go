package suffixarray

import "unsafe"

// InduceKind says what an InduceEvent reports.
type InduceKind int

// The kinds of InduceEvent, in the order in which they first come.
const (
	TypedL     InduceKind = iota // the suffix at Position is larger than the next
	TypedS                       // it is smaller
	Bucketed                     // the characters have been counted
	Seeded                       // the LMS suffix at Position goes to Row
	InducedL                     // the entry in row From, or the empty suffix if that is -1, sends Position to Row
	InducedS                     // the same in the scan from the right
	Named                        // the stretch at Position has the name Row
	Recursed                     // names repeat, so the string of them, Values, is sorted one level deeper
	LMSOrdered                   // Values lists the LMS suffixes in order, and the array is cleared
)

// InduceEvent is one step of Induced. Values is valid only during the call.
type InduceEvent struct {
	Kind                       InduceKind
	Depth, Position, Row, From int
	Values                     []int32
}

// watched is the symbol of a sort that has an observer. Go compiles generic code once for each
// such type, so the other copies have no trace of it; a test for nil in their loops slows them.
type watched int64

func isWatched[T symbol]() bool { return unsafe.Sizeof(T(0)) == unsafe.Sizeof(watched(0)) }

func asWatched(text []int32) []watched {
	wide := make([]watched, len(text))
	for i, c := range text {
		wide[i] = watched(c)
	}
	return wide
}

// inducer reports to an observer.
type inducer func(InduceEvent)

func (observe inducer) placed(kind InduceKind, position, row int32, from int) {
	observe(InduceEvent{Kind: kind, Position: int(position), Row: int(row), From: from})
}

func (observe inducer) list(kind InduceKind, values []int32) {
	if observe != nil {
		observe(InduceEvent{Kind: kind, Values: values})
	}
}

func (observe inducer) deeper() inducer {
	return func(e InduceEvent) {
		e.Depth++
		observe(e)
	}
}
