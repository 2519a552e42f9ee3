package org.unitutor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import org.junit.jupiter.api.Test;
import org.unitutor.InChromium;
import org.unitutor.web.form.ProblemForm;

/** Search trees and SLD trees as drawings. */
class SearchDrawingIT extends InChromium {
    private static final String FAMILY = """
            parent(zeus, ares).
            parent(zeus, hermes).
            parent(hermes, pan).
            grandparent(X, Z) :- parent(X, Y), parent(Y, Z).""";

    private static String address(String method, String context, String problem) {
        return "/" + new ProblemForm(problem, method, null, context).parameters();
    }

    private void assertInView(String label) {
        Locator node = page.locator(".search-picture .current .node-label");
        expect(node).containsText(label);
        expect(node).isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(0.95));
    }

    @Test
    void onAPhoneATappedLeafShowsItsPathAndTheCurrentNodeStaysInView() {
        open(address("prolog", FAMILY, "grandparent(zeus, Who)"), window(390).setHasTouch(true));
        expect(page.locator(".search-picture .step")).hasCount(11);
        expect(page.locator(".search-picture path")).hasCount(10);
        page.locator(".search-frame").scrollIntoViewIfNeeded();
        assertInView("answer 1");
        assertThat(page.locator(".search-picture text").first().boundingBox().height)
                .isGreaterThanOrEqualTo(15);

        Locator frame = page.locator(".search-frame");
        for (boolean fits : new boolean[] {true, false}) {
            press(page.locator(".search-heading"), "Shrink");
            assertThat(frame.evaluate("frame => frame.scrollWidth === frame.clientWidth"))
                    .isEqualTo(fits);
        }

        page.locator(".search-picture .is-failed a").first().tap();
        expect(page.locator("[data-ending]")).hasText("fails");
        expect(page.locator("tr[data-row]:visible > .goals").last()).hasText("parent(ares, Who)");
        expect(page.locator(".search-picture .on-path")).hasCount(4);
        expect(page.locator(".tree a[aria-current]")).containsText("fails");

        page.locator(".tree a:has(.answer)").tap();
        for (String node : new String[] {"parent(zeus, Y₁)", "parent(hermes, Who)", "answer 1"}) {
            press(page.locator(".stepper"), "Next");
            assertInView(node);
            expect(page.locator("tr[aria-current]")).isInViewport();
        }
        assertAccessible();
    }

    @Test
    void aLeafCanBePickedByKeyboardAndWithoutJavaScript() {
        open(
                address("equational", "theory * : assoc comm", "X * Y = U * V"),
                window(390).setJavaScriptEnabled(false));
        page.locator(".search-picture a").last().press("Enter");
        expect(page.locator("[data-ending]")).hasText("unifier 7");
        assertInView("unifier 7");
    }

    @Test
    void aLargeTreeIsDrawnAroundThePickedPathAndItsFoldsOpen() {
        open(address("prolog", "n(z).\nn(s(X)) :- n(X).", "n(X)"));
        Locator nodes = page.locator(".search-picture .step");
        assertThat(nodes.count()).isBetween(40, 70);
        expect(page.locator(".search-picture")).not().containsText("answer 40");

        page.locator(".solutions a").nth(39).click();
        expect(page.locator("[data-ending]")).hasText("answer 40");
        page.locator(".search-picture .current.is-folded a").click();
        expect(page.locator(".search-picture")).containsText("answer 40");
        expect(nodes.first()).containsText("earlier steps");
        assertThat(nodes.count()).isLessThan(70);
        assertAccessible();
    }
}
