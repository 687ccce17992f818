// SPDX-License-Identifier: GPL-3.0-or-later
//
// A source that is a column term of the sweep (core/terms/columnTerm.H). All
// that is left to the source is to read its entries, and to set the term for
// each step.

#ifndef swm_termSource_H
#define swm_termSource_H

#include "solver/sources/flowSource.H"

namespace Foam
{

template<class Term>
class TermSource : public flowSource
{
public:
    bool allowsLocalSteps() const override { return true; }

protected:
    //- Adds the term for some cells, in the order of their slots
    void actOn(swm::flowState& flow, std::vector<int> cells, Term term = {})
    {
        term_ = &flow.terms.add(flow.layout, cells, std::move(term));
        cells_ = std::move(cells);
        layout_ = &flow.layout;
    }

    Term& term() const { return *term_; }

    //- Calls visit(cell, the term's rows for it) for each of those cells
    template<class Visit>
    void forCells(const Visit& visit) const
    {
        int own = 0;
        for (const int celli : cells_)
        {
            const int slot = layout_->slot(celli);
            own += term_->blocks[own] != slot / swm::blockWidth;
            visit(
                celli,
                swm::rowsView<double>(
                    term_->rows.rows(own), slot % swm::blockWidth));
        }
    }

private:
    Term* term_ = nullptr;
    std::vector<int> cells_;
    const swm::blockLayout* layout_ = nullptr;
};

} // namespace Foam

#endif
