/** The transformation method of S. K. Park (NASA TN D-7983, 1975), whose equations the comments cite. */
package dev.burnplan.optim.transform;
