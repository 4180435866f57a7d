/** The projection-restoration method of N. H. Engersbach and W. A. Gruver, whose equations the comments cite. */
package dev.burnplan.optim.projection;
