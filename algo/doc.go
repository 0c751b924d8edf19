// Package algo is the root of Stringlab's string algorithms, one family per
// package. They share these conventions:
//
//   - A string is a slice of code points, compared by value. None is reserved.
//   - Positions count from 0 and ranges are half-open.
//   - An empty pattern matches nowhere.
//   - A function with an observe parameter reports each thing it does as an
//     Event, in order. Pass nil when nobody is watching.
//   - Inputs are never changed. A structure may keep the slices it was given.
package algo
