import { all } from "./dom.js";

/**
 * Marks a form as changed while its fields differ from those that the page's result belongs to. The styles then hide that result.
 * @param {HTMLFormElement} form
 */
export function hideStaleResult(form) {
  const compare = () => {
    const texts = all(form, "textarea", HTMLTextAreaElement).some((field) => field.value !== field.defaultValue);
    const choices = all(form, "select", HTMLSelectElement).some(
      (field) =>
        field.selectedIndex !==
        Math.max(
          0,
          [...field.options].findIndex((option) => option.defaultSelected),
        ),
    );
    form.toggleAttribute("data-changed", texts || choices);
    for (const flag of all(form, "input[name=edit]", HTMLInputElement)) {
      flag.disabled = !(texts || choices || flag.hasAttribute("data-unsolved"));
    }
  };
  form.addEventListener("input", compare);
  // The Back button can bring typed text back after the page has loaded.
  addEventListener("pageshow", () => setTimeout(compare));
  compare();
}
