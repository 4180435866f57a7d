package dev.burnplan.mission;

/** The axes in which a thrust stays constant. */
public enum ThrustFrame {
    /** Those of the mission. */
    INERTIAL("inertial"),
    /** Radial, transverse and normal, which turn with the spacecraft. */
    RTN("RTN");

    private final String key;

    ThrustFrame(String key) {
        this.key = key;
    }

    /** Returns its name in mission files and plan files. */
    public String key() {
        return key;
    }
}
