package org.unitutor.web.filter;

import java.util.Optional;

/** Pages that any site may put in a frame, a local file too. A feature that has such pages implements this in a bean. */
public interface FramedPages {
    /**
     * How one page is framed.
     *
     * @param kind what templates find as {@code framed}
     * @param postsElsewhere whether its forms may be sent to another site
     */
    record Framing(String kind, boolean postsElsewhere) {}

    /** Empty if this is not the path of one of these pages. */
    Optional<Framing> framing(String path);
}
