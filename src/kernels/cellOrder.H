// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef swm_cellOrder_H
#define swm_cellOrder_H

#include "kernels/edgeMesh.H"

namespace swm
{

//- The cells in an order that keeps neighbours close in memory: their own, if
//  that does so, and otherwise along Morton's curve
std::vector<int> compactOrder(const edgeMesh& mesh);

} // namespace swm

#endif
