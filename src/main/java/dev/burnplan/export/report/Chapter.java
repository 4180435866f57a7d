package dev.burnplan.export.report;

import dev.burnplan.export.page.Page;

/** What a report says of one kind of plan, between its status and its solver. {@link PlanReport} lists the kinds. */
interface Chapter {

    /** Adds the answer in a few facts, which follow the status. */
    void facts(Page.Facts facts);

    /** Adds the tables and figures. */
    void blocks(Page page);
}
