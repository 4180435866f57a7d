/** Lambert arcs over a grid of departures and flight times, priced and limited as a mission says. */
package dev.burnplan.design.grid;
