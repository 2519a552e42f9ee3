package org.unitutor.web;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.RedirectView;

/** What the controllers of pages have in common. */
public final class Pages {
    /** A browser lays out a table far more slowly than a program reads JSON, so a page's traces are cut sooner. */
    public static final long LONGEST_TRACE = 400_000;
    /** Proxies commonly refuse a request line of more than 8 KB. */
    public static final int LONGEST_ADDRESS = 7_000;

    private Pages() {}

    /** A 303 to an address on this site, which must be encoded already. */
    public static ModelAndView seeOther(String address) {
        return new ModelAndView(new RedirectView(address, true, false, false));
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
