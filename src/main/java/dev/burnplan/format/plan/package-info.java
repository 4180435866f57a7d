/**
 * The objects of a plan file, as records whose components are its keys, in order and in SI. Each is made from a part of a
 * plan, and gives that part back.
 */
package dev.burnplan.format.plan;
