/** What the four published methods share: line searches, quasi-Newton updates and the exterior penalty. */
package dev.burnplan.optim.descent;
