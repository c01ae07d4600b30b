import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { say } from "../../messages";
import type { CatalogueItem } from "../../tables/catalogue";
import { Entry } from "../controls/buttons";
import { List } from "../controls/list";
import { useShell } from "../state/shell";

interface ItemListProps<Row> {
  runId: string;
  rows: readonly Row[];
  amount: (row: Row) => string;
  children?: (row: Row) => ComponentChildren;
}

/** A shorter list needs no search. */
const SEARCHED_FROM = 9;

/** The words beside an item's id, since an id is often only a code. */
export const descriptionOf = ({ details }: CatalogueItem) =>
  details
    .filter((detail) => typeof detail === "string" && detail !== "")
    .slice(0, 2)
    .join(" · ");

/** Items that open their detail, with a search through all of them. */
export function ItemList<Row extends { item: CatalogueItem }>({ runId, rows, amount, children }: ItemListProps<Row>) {
  const { open } = useShell();
  const [search, setSearch] = useState("");
  const found = useMemo(() => {
    const wanted = search.trim().toLowerCase();
    const textOf = ({ id, supplier, details }: CatalogueItem) => [id, supplier, ...details].join(" ").toLowerCase();
    return wanted ? rows.filter(({ item }) => textOf(item).includes(wanted)) : rows;
  }, [rows, search]);
  const words = say.pane.results;
  return (
    <>
      {rows.length >= SEARCHED_FROM && (
        <input
          type="search"
          aria-label={words.search}
          placeholder={words.search}
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      {found.length === 0 && (
        <p class="quiet" role="status">
          {words.notFound}
        </p>
      )}
      <List rows={found}>
        {(row) => (
          <Entry
            title={row.item.id}
            amount={amount(row)}
            onClick={() => open({ name: "item", runId, item: row.item.id })}
          >
            {descriptionOf(row.item) && <span class="small clipped">{descriptionOf(row.item)}</span>}
            {children?.(row)}
          </Entry>
        )}
      </List>
    </>
  );
}
