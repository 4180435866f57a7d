package dev.burnplan.export;

/** A departure from a format's usual form. Each format takes only some. */
public enum ExportOption {
    /** A CCSDS message in XML, not in keyword-value notation. */
    XML("--xml"),
    /** Burns as radial, transverse and normal parts, not inertial ones. */
    RTN("--rtn"),
    /** Each burn lasts as long as the engine needs for it, and is centred on the time of its impulse. */
    DURATIONS("--durations"),
    /** Version 1.0 of the OEM, the one that GMAT reads. */
    OEM_V1("--oem-v1");

    private final String flag;

    ExportOption(String flag) {
        this.flag = flag;
    }

    /** Returns its name on the command line. */
    String flag() {
        return flag;
    }
}
