/** The easy-r penalty function method of J. T. Betts (1975), whose equations the comments cite. */
package dev.burnplan.optim.easyr;
