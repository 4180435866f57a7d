/**
 * What every solver shares: the bookkeeping of a run, the test of an answer, and dense linear algebra. It is public
 * only because the solvers live in packages of their own, and is no part of the library's API.
 */
package dev.burnplan.optim.core;
