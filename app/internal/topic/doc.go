// Package topic has a folder for each topic, and the tests that hold for all of them.
package topic
