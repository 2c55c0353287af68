package dev.hybrid.exact.model;

import dev.hybrid.exact.model.Model.Row;
import dev.hybrid.problem.Unit;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Writes a named model for other solvers. The objective is in the user's units. */
public record ModelWriter(Model model, Unit unit, Writer out) {
    /** Some readers of the LP format limit the length of a line. */
    private static final int TERMS_PER_LINE = 8;

    /** The layouts of a start, named as their files end. */
    public enum StartForm {
        /** Names and values, for Gurobi and SCIP. */
        MST,
        /** The same under the objective, as in MIPLIB, for HiGHS. */
        SOL,
        /** CBC wants a number before each name. */
        CBC
    }

    /** Writes CPLEX's LP format. */
    public void lp() throws IOException {
        out.write("Minimize\n objective:");
        for (int variable = 0; variable < model.size(); variable++) {
            term(variable, unit.format(model.cost(variable)), variable);
        }
        out.write("\nSubject To\n");
        for (Row row : model.rows()) {
            out.write(" " + row.name() + ":");
            for (int term = 0; term < row.variables().length; term++) {
                term(term, Long.toString(row.coefficients()[term]), row.variables()[term]);
            }
            out.write(symbol(row, " <= ", " = ", " >= ") + row.limit() + "\n");
        }
        out.write("Bounds\n");
        for (int variable = 0; variable < model.size(); variable++) {
            if (model.upper(variable) != 1) {
                out.write(" 0 <= " + model.name(variable) + " <= " + model.upper(variable) + "\n");
            }
        }
        declare("Binary", true);
        declare("General", false);
        out.write("End\n");
    }

    /** Writes free MPS. */
    public void mps() throws IOException {
        out.write("NAME hybrid\nROWS\n N objective\n");
        List<List<String>> columns = new ArrayList<>();
        for (int variable = 0; variable < model.size(); variable++) {
            columns.add(new ArrayList<>(List.of("objective " + unit.format(model.cost(variable)))));
        }
        for (Row row : model.rows()) {
            out.write(symbol(row, " L ", " E ", " G ") + row.name() + "\n");
            for (int term = 0; term < row.variables().length; term++) {
                columns.get(row.variables()[term]).add(row.name() + " " + row.coefficients()[term]);
            }
        }
        out.write("COLUMNS\n    MARKER 'MARKER' 'INTORG'\n");
        for (int variable = 0; variable < model.size(); variable++) {
            for (String entry : columns.get(variable)) {
                out.write("    " + model.name(variable) + " " + entry + "\n");
            }
        }
        out.write("    MARKER 'MARKER' 'INTEND'\nRHS\n");
        for (Row row : model.rows()) {
            if (row.limit() != 0) {
                out.write("    RHS " + row.name() + " " + row.limit() + "\n");
            }
        }
        out.write("BOUNDS\n");
        for (int variable = 0; variable < model.size(); variable++) {
            out.write(" UP BOUND " + model.name(variable) + " " + model.upper(variable) + "\n");
        }
        out.write("ENDATA\n");
    }

    /** Writes a value for every variable, as a solver's start. */
    public void start(long[] values, StartForm form) throws IOException {
        String objective = unit.format(model.objective(values));
        out.write(
                switch (form) {
                    case MST -> "";
                    case SOL -> "=obj= " + objective + "\n";
                    case CBC -> "Feasible - objective value " + objective + "\n";
                });
        for (int variable = 0; variable < model.size(); variable++) {
            out.write((form == StartForm.CBC ? variable + " " : "") + model.name(variable) + " " + values[variable]
                    + "\n");
        }
    }

    private void term(int count, String coefficient, int variable) throws IOException {
        boolean negative = coefficient.startsWith("-");
        String size = negative ? coefficient.substring(1) : coefficient;
        out.write(count > 0 && count % TERMS_PER_LINE == 0 ? "\n  " : "");
        out.write(negative ? " - " : count > 0 ? " + " : " ");
        out.write((size.equals("1") ? "" : size + " ") + model.name(variable));
    }

    private void declare(String section, boolean binary) throws IOException {
        int count = 0;
        for (int variable = 0; variable < model.size(); variable++) {
            if ((model.upper(variable) == 1) == binary) {
                out.write(count == 0 ? section : "");
                out.write((count++ % TERMS_PER_LINE == 0 ? "\n " : " ") + model.name(variable));
            }
        }
        out.write(count > 0 ? "\n" : "");
    }

    private static String symbol(Row row, String atMost, String equal, String atLeast) {
        return switch (row.sense()) {
            case AT_MOST -> atMost;
            case EQUAL -> equal;
            case AT_LEAST -> atLeast;
        };
    }
}
