//go:build !windows

package main

// holdConsole has nothing to do where a terminal outlives the program.
func holdConsole() {}
