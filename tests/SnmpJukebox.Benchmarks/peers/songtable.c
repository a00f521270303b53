/*
 * A module for snmpd that serves auDbTable from memory, on net-snmp's sorted table helper.
 * The file named by SONG_CELLS has a line "COLUMN.ROW TAG xHEX" for each cell, in the order of a walk.
 */
#include <net-snmp/net-snmp-config.h>
#include <net-snmp/net-snmp-includes.h>
#include <net-snmp/agent/net-snmp-agent-includes.h>

enum { FIRST_COLUMN = 2, LAST_COLUMN = 11, MOST_ROWS = 1000000 };

struct cell {
    u_char type, length;
    union {
        long number;
        u_char *octets;
    };
};

static int answer(netsnmp_mib_handler *handler, netsnmp_handler_registration *registration,
                  netsnmp_agent_request_info *info, netsnmp_request_info *request)
{
    /* The helper turns GETNEXT and GETBULK into GET. */
    for (; request && info->mode == MODE_GET; request = request->next) {
        struct cell *cells = netsnmp_tdata_extract_entry(request);
        if (request->processed || !cells)
            continue;
        struct cell *cell = &cells[netsnmp_extract_table_info(request)->colnum - FIRST_COLUMN];
        if (cell->type == ASN_OCTET_STR)
            snmp_set_var_typed_value(request->requestvb, cell->type, cell->octets, cell->length);
        else
            snmp_set_var_typed_integer(request->requestvb, cell->type, cell->number);
    }
    return SNMP_ERR_NOERROR;
}

static void load(netsnmp_tdata *table)
{
    static struct cell *rows[MOST_ROWS + 1];
    FILE *file = fopen(getenv("SONG_CELLS"), "r");
    u_long column, index, type;
    char hex[512];
    while (fscanf(file, "%lu.%lu %lu %511s", &column, &index, &type, hex) == 4) {
        if (!rows[index]) {
            netsnmp_tdata_row *row = netsnmp_tdata_create_row();
            row->data = rows[index] = calloc(LAST_COLUMN - FIRST_COLUMN + 1, sizeof(struct cell));
            netsnmp_tdata_row_add_index(row, ASN_UNSIGNED, &index, sizeof index);
            netsnmp_tdata_add_row(table, row);
        }
        struct cell *cell = &rows[index][column - FIRST_COLUMN];
        cell->type = type;
        if (type != ASN_OCTET_STR) {
            cell->number = strtol(hex + 1, NULL, 16);
            continue;
        }
        cell->length = strlen(hex + 1) / 2;
        cell->octets = malloc(cell->length);
        for (int i = 0; i < cell->length; i++)
            sscanf(hex + 1 + 2 * i, "%2hhx", &cell->octets[i]);
    }
    fclose(file);
}

void init_songtable(void)
{
    static const oid name[] = { 1, 3, 6, 1, 4, 1, 4648, 128, 3, 1 };
    netsnmp_tdata *table = netsnmp_tdata_create_table("auDbTable", 0);
    netsnmp_table_registration_info *shape = SNMP_MALLOC_TYPEDEF(netsnmp_table_registration_info);
    netsnmp_table_helper_add_indexes(shape, ASN_UNSIGNED, 0);
    shape->min_column = FIRST_COLUMN;
    shape->max_column = LAST_COLUMN;
    load(table);
    netsnmp_tdata_register(netsnmp_create_handler_registration("auDbTable", answer, name, OID_LENGTH(name), HANDLER_CAN_RONLY), table, shape);
}
