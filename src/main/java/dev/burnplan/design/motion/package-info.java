/** How the models move a spacecraft, with derivatives: on conics in closed form, and otherwise by Orekit. */
package dev.burnplan.design.motion;
