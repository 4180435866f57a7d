package dev.burnplan.design.ascent;

import dev.burnplan.mission.Window;

/**
 * One parameter of an ascent, in SI.
 *
 * @param index the stage that it belongs to; for a throttle or a direction, the number of arcs before it
 */
record Unknown(Role role, int index, Window range) {

    enum Role {
        LIFT_OFF,
        PAYLOAD,
        PROPELLANT,
        /** The propellant that the last stage has left. */
        UNBURNT,
        COAST,
        /** The pause before a restart. */
        PAUSE,
        /** The share of a stage's last phase that is burnt before the pause. */
        SPLIT,
        THROTTLE,
        /** The thrust's angle from the pad's vertical, towards the heading. */
        PITCH,
        /** Its angle out of the plane of those two. */
        YAW
    }
}
