import { CommandForm } from "./controls";
import { DefinitionList } from "./DefinitionList";

export function LorePage() {
  return (
    <DefinitionList
      report="definitions"
      query={{ of: "lore" }}
      label="Lore"
      removal={(row) => `lore remove ${row.id}`}
      columns={{
        Id: (row) => row.id,
        Tags: (row) => row.tags?.join(", "),
        Says: (row) => row.note,
      }}
      before={
        <CommandForm
          fields={[
            { label: "Category", pattern: "[A-Za-z]+" },
            { label: "Title", pattern: "[^=]+" },
            { label: "What it says" },
          ]}
          submit="Add"
          line={([category = "", title = "", text = ""]) =>
            `lore add ${category} ${title} = ${text}`
          }
        />
      }
    />
  );
}
