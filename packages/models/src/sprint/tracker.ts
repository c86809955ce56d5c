import type { CivilDate } from "../civil-time";

/** One row of a tracker's export. */
export interface TrackerItem {
  readonly state: "done" | "open" | "cancelled";
  /** Only a done item has it, and not every one. */
  readonly finished?: CivilDate;
  readonly points?: number;
}

/** How an export was understood, so that its owner can check it. */
export interface TrackerReading {
  readonly file?: string;
  /** `table` is any other file. */
  readonly tracker: "jira" | "azure-devops" | "linear" | "github" | "table";
  /** The headers that were used, as the file spells them. */
  readonly columns: {
    readonly done: string;
    /** Those that tell open, done and cancelled items apart. */
    readonly status: readonly string[];
    readonly points?: string;
  };
  readonly date_order: "year-first" | "day-first" | "month-first" | "month-name" | "serial";
  /** The first finish date as written, and as read. */
  readonly date_example?: { readonly written: string; readonly read: CivilDate };
  /** Rows left out because an earlier row has the same id. */
  readonly repeated_rows: number;
  /** Each status in the file and what it was taken for, the most frequent first. */
  readonly statuses: readonly {
    readonly status: string;
    readonly state: TrackerItem["state"];
    readonly items: number;
  }[];
  /** The kinds of item, such as story or sub-task. All count alike. */
  readonly types: readonly { readonly type: string; readonly items: number }[];
}

export interface TrackerExport {
  readonly items: readonly TrackerItem[];
  /** Absent when the items were not read from a file. */
  readonly reading?: TrackerReading;
}
