// Package tester gives the user's own program one input of many cases, and finds the shortest that it gets wrong.
package tester
