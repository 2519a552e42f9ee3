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
  const fields = all(form, "textarea", HTMLTextAreaElement);
  form.addEventListener("input", compare);
  // What is typed stays with this entry of the history, so a reload and the Back button bring it back.
  form.addEventListener("input", () => history.replaceState({ typed: fields.map((field) => field.value) }, ""));
  addEventListener("pageshow", () => {
    const typed = history.state?.typed ?? [];
    fields.forEach((field, index) => {
      field.value = typed[index] ?? field.value;
    });
    for (const field of fields.filter((each) => each.value !== each.defaultValue)) {
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }
    compare();
  });
  compare();
}
