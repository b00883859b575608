import type { FormHTMLAttributes } from "preact";

interface Props extends Omit<FormHTMLAttributes, "onSubmit"> {
  onSubmit: (form: HTMLFormElement) => void;
}

/** A form that the page handles itself, so that submitting it does not load another page. */
export function Form({ onSubmit, ...attributes }: Props) {
  return (
    <form
      {...attributes}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(event.currentTarget);
      }}
    />
  );
}

/** The value of a form's field, given its name or its position. The field must exist. */
export function fieldValue({ elements }: HTMLFormElement, field: string | number): string {
  const input = typeof field === "string" ? elements.namedItem(field) : elements[field];
  return (input as HTMLInputElement).value;
}
