package org.unitutor.lti.launch;

import java.util.Optional;
import org.springframework.stereotype.Component;
import org.unitutor.web.filter.FramedPages;

/** A platform shows the launch and the course in a frame. The picker's last form goes back to the platform. */
@Component
class LaunchFraming implements FramedPages {
    @Override
    public Optional<Framing> framing(String path) {
        return path.startsWith("/lti/")
                ? Optional.of(new Framing(
                        path.startsWith(FrameFilter.PREFIX) ? "course" : "launch", path.equals("/lti/pick")))
                : Optional.empty();
    }
}
