// Package reliability finds the probability that a function of random
// variables falls below zero, and the reliability index β = −Φ⁻¹(Pf).
//
// Describe the case as a [Problem], prepare it with [NewModel], and call one
// method after another. A method that has no answer says so in its [Status];
// its β and Pf are then NaN.
package reliability
