/** Mission to problem to candidate: a subpackage for each model. Nothing here decides a plan's status. */
package dev.burnplan.design;
