package dev.burnplan.export.page;

import dev.burnplan.format.text.Json;

/** A named stretch of a figure's horizontal axis. */
public record Band(double from, double to, String label) {

    Json json() {
        return new Json().put("from", from).put("to", to).put("label", label);
    }
}
