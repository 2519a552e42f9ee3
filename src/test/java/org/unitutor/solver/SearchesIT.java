package org.unitutor.solver;

import org.junit.jupiter.api.Test;
import org.unitutor.InChromium;
import org.unitutor.OnlyInCi;
import org.unitutor.web.form.ProblemForm;

/** The pages of the searching methods. */
class SearchesIT extends InChromium {
    private static final String AC = "theory * : assoc comm";

    private static String address(String path, String method, String context, String problem) {
        return path + new ProblemForm(problem, method, null, context).parameters();
    }

    @Test
    void pickingALeafShowsItsPathAndTheAddressKeepsIt() {
        open(address("/", "equational", "theory * : comm", "f(X * a, Y * Z) = f(b * Y, W * a)"));
        expect(page.locator("[data-ending]")).hasText("unifier 1");
        page.locator(".tree a:has(.failed)").first().click();
        expect(page.locator("[data-ending]")).hasText("fails");
        expect(page.locator("tr[data-row]:visible .rule")).hasText(new String[] {"decompose", "decompose", "conflict"});
        page.keyboard().press("ArrowRight");
        expect(page.locator("tr[data-row]:visible")).hasCount(1);
        page.reload();
        expect(page.locator("[data-ending]")).hasText("fails");
        assertAccessible();
        page.locator(".tree summary").first().click();
        expect(page.locator(".tree a:visible")).hasCount(0);
    }

    @Test
    @OnlyInCi
    void offersMoreSolutionsWithoutJavaScriptToo() {
        open(address("/", "equational", AC, "X*Y*Z = U*V*W"), window(360).setJavaScriptEnabled(false));
        expect(page.locator(".solutions li")).hasCount(50);
        press(page.locator(".outcome"), "Find more");
        expect(page.locator(".solutions li")).hasCount(200);
        page.locator(".solutions a").nth(2).click();
        expect(page.locator("[data-ending]")).hasText("unifier 3");
    }

    @Test
    void aStudentBacksOutOfADeadEnd() {
        open(address("/derive", "equational", "theory * : comm", "X * a = Y * b"), window(360));
        press(page.locator(".next-row"), "decompose 1");
        expect(page.locator(".feedback")).containsText("commutative");
        page.locator(".picks input").last().check();
        press(page.locator(".next-row"), "conflict");
        expect(page.locator(".feedback")).containsText("another branch may");
        assertAccessible();
    }

    @Test
    void aProblemOutsideThePatternsGoesToHuetInOneClick() {
        open(address("/", "pattern", "", "like(j, m) = R(j)"), window(360));
        expect(page.locator(".excerpt mark")).hasText("R");
        press(page.locator(".unreadable"), "Huet");
        expect(page.locator(".solutions .formula"))
                .hasText(new String[] {"[R ↦ λx. like(j, m)]", "[R ↦ λx. like(x, m)]"});
        assertAccessible();
    }
}
