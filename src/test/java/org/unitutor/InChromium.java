package org.unitutor;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.args.AxeRunOptions;
import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.ResultType;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The base of the browser tests. Each fails on any console error or uncaught exception. */
@ResourceLock("the browser, which is not thread-safe")
public abstract class InChromium {
    /** Chromium heeds only the last list of disabled features, so ours repeats Playwright's. */
    private static final String PLAYWRIGHT_DISABLES =
            "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,DialMediaRouteProvider,"
                    + "GlobalMediaControls,HttpsUpgrades,LensOverlay,MediaRouter,PaintHolding,ThirdPartyStoragePartitioning,"
                    + "BlockOriginHeaderModificationOnRedirect,AvoidCorsURLLoaderRestartOnRedirect,Translate,AutoDeElevate,"
                    + "OptimizationHints,NetworkTimeServiceQuerying,AimEnabled";

    /** These start processes for each new window that no page uses. */
    private static final String COSTLY_FEATURES =
            "WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,SpareRendererForSitePerProcess";

    private static final Set<Class<?>> AUDITED = new HashSet<>();
    private static Browser browser;

    private final List<String> errors = new ArrayList<>();
    private final List<BrowserContext> windows = new ArrayList<>();
    private int expectedStatus;
    protected Page page;

    @BeforeAll
    static void launch() {
        Path chromium = Programs.require("chromium", "chromium-browser", "google-chrome");
        if (browser != null) {
            return;
        }
        PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
        Playwright playwright = Playwright.create();
        Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium)
                        .setArgs(List.of(
                                "--disable-gpu",
                                "--disable-quic",
                                "--disable-background-networking",
                                "--disable-features=" + PLAYWRIGHT_DISABLES + "," + COSTLY_FEATURES)));
    }

    @AfterEach
    void noErrors() {
        closeWindows();
        assertThat(errors).isEmpty();
    }

    /** Call this before a server stops, or else a page that still fetches its icon logs an error. */
    protected void closeWindows() {
        windows.forEach(BrowserContext::close);
        windows.clear();
    }

    /** Chromium logs every page that comes with an error status, even one that is meant to. */
    protected void expectStatus(int status) {
        expectedStatus = status;
    }

    protected void open(String path) {
        open(path, window(1280));
    }

    /** A phone's, and in the full sample also a laptop's. */
    protected static List<Integer> widths() {
        return Sample.of(1, List.of(360, 1280));
    }

    /** A phone's window is also dark, so that both colour schemes are checked. */
    protected static Browser.NewContextOptions window(int width) {
        return new Browser.NewContextOptions()
                .setViewportSize(width, 800)
                .setColorScheme(width < 500 ? ColorScheme.DARK : ColorScheme.LIGHT);
    }

    protected void open(String path, Browser.NewContextOptions window) {
        BrowserContext context = browser.newContext(window);
        windows.add(context);
        page = context.newPage();
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error") && !message.text().contains("status of " + expectedStatus)) {
                errors.add(message.text());
            }
        });
        page.navigate(path.startsWith("/") ? Server.shared().url(path) : path);
    }

    protected static LocatorAssertions expect(Locator locator) {
        return PlaywrightAssertions.assertThat(locator);
    }

    protected static void press(Locator scope, String button) {
        scope.getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(button))
                .first()
                .click();
        scope.page().waitForLoadState();
    }

    /** No axe violation, and nothing that sticks out of the window. The small sample runs axe once in each test class. */
    protected void assertAccessible() {
        page.waitForLoadState();
        if (Sample.isFull() || AUDITED.add(getClass())) {
            AxeRunOptions options = new AxeRunOptions();
            options.setResultTypes(List.of(ResultType.Violations.getKey()));
            // Legacy mode opens no second page, and differs only in what it finds in frames.
            assertThat(new AxeBuilder(page)
                            .options(options)
                            .setLegacyMode(page.frames().size() == 1)
                            .analyze()
                            .getViolations())
                    .extracting(
                            rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
                    .isEmpty();
        }
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth - innerWidth"))
                .isNotPositive();
    }
}
