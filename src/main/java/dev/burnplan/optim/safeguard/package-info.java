/** What the first-order conditions cannot tell, for every solver: saddles, inflections and endless curved valleys. */
package dev.burnplan.optim.safeguard;
