/**
 * What every solver shares: the bookkeeping of a run, its scales, and the test of an answer. It is public
 * only because the solvers live in packages of their own, and is no part of the library's API.
 */
package dev.burnplan.optim.core;
