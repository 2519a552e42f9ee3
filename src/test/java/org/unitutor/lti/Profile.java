package org.unitutor.lti;

/** Whose quirks a stand-in has. */
enum Profile {
    CANVAS("/api/lti/courses/7/line_items/%s", "/api/lti/courses/7/line_items/%s/scores"),
    MOODLE(
            "/mod/lti/services.php/7/lineitems/%s/lineitem?type_id=3",
            "/mod/lti/services.php/7/lineitems/%s/lineitem/scores?type_id=3");

    final String lineItem;
    final String scores;

    Profile(String lineItem, String scores) {
        this.lineItem = lineItem;
        this.scores = scores;
    }
}
